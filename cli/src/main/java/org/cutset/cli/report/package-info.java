/** Results as JSON, as CSV and as tables for people. Not public API. */
@NullMarked
package org.cutset.cli.report;

import org.jspecify.annotations.NullMarked;
