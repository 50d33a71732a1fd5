/** XML, read without its external entities, in which every element knows its line. */
@NullMarked
package org.cutset.internal.xml;

import org.jspecify.annotations.NullMarked;
