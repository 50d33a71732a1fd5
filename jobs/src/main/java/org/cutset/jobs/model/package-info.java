/** The jobs on a network or a pedigree with one locus. */
@NullMarked
package org.cutset.jobs.model;

import org.jspecify.annotations.NullMarked;
