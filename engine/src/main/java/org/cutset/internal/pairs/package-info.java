/** Statistics of the joint distributions of many pairs of variables: exact, or from draws. */
@NullMarked
package org.cutset.internal.pairs;

import org.jspecify.annotations.NullMarked;
