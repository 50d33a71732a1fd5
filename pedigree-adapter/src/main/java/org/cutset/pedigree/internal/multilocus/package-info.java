/** Multi-locus iterative peeling of a chromosome, or of a window on it. It knows no names and no files. */
@NullMarked
package org.cutset.pedigree.internal.multilocus;

import org.jspecify.annotations.NullMarked;
