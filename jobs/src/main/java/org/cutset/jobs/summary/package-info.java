/** What a model's file holds, for a front end that takes the model before it knows the command. */
@NullMarked
package org.cutset.jobs.summary;

import org.jspecify.annotations.NullMarked;
