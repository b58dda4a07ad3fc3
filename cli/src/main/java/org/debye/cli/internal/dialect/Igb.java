package org.debye.cli.internal.dialect;

import java.util.Map;
import java.util.Optional;
import org.debye.gb.BornModel;

/** Amber's numbers for the generalized Born models. */
public final class Igb {
    private Igb() {}

    /** Empty for the numbers that mean vacuum. */
    public static Optional<BornModel> model(int igb) {
        return Optional.ofNullable(
                Map.of(1, BornModel.HCT, 2, BornModel.OBC1, 5, BornModel.OBC2, 7, BornModel.GBN, 8, BornModel.GBN2)
                        .get(igb));
    }
}
