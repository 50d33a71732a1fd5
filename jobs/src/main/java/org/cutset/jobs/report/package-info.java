/** Results as JSON, as CSV and as tables for people. Not public API. */
@NullMarked
package org.cutset.jobs.report;

import org.jspecify.annotations.NullMarked;
