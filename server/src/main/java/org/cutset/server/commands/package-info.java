/** From a request's JSON to a job, and from the job's report to the bytes of an answer. */
@NullMarked
package org.cutset.server.commands;

import org.jspecify.annotations.NullMarked;
