package org.cutset.pedigree.internal.linkage;

import java.util.List;
import java.util.OptionalInt;
import org.cutset.pedigree.linkage.IbdMethod;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.linkage.Positions;

/** What a solver was asked. */
public record IbdChoices(
        MarkerData data,
        IbdMethod method,
        Positions positions,
        List<String> query,
        boolean drops,
        OptionalInt cutset) {}
