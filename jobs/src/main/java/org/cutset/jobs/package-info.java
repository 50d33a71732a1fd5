/**
 * Each command as a request that gives a report, apart from any terminal. This module is for Cutset's own front ends:
 * it is not promised to other programs, and may change in any release.
 */
@NullMarked
package org.cutset.jobs;

import org.jspecify.annotations.NullMarked;
