package org.cutset.pedigree.internal.calls;

import java.util.List;
import java.util.Map;
import org.cutset.pedigree.panel.Snp;

/**
 * A panel that has been read.
 *
 * @param individuals each sample's position in the pedigree
 * @param skipped the markers that cannot be used, by the reason
 */
public record Panel(List<Snp> markers, int[] individuals, Calls calls, Map<String, List<String>> skipped) {}
