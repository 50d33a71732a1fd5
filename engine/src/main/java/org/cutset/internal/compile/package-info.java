/**
 * From a factor graph to a {@code CliqueForest}, in four steps: {@code MoralGraph}, {@code Triangulation},
 * {@code CliqueSelection} and {@code CliqueJoining}. {@code StateElimination} comes before them, and the other classes
 * are ways to triangulate.
 */
@NullMarked
package org.cutset.internal.compile;

import org.jspecify.annotations.NullMarked;
