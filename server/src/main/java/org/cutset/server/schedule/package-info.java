/** When each job runs, with how much memory and how many threads, and how it is stopped. */
@NullMarked
package org.cutset.server.schedule;

import org.jspecify.annotations.NullMarked;
