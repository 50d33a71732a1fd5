package org.cutset.cli.options;

import picocli.CommandLine.Option;

/** The flag of the commands whose CSV can carry standard errors. */
public final class ErrorsFlag {
    @Option(names = "--errors", description = "Add columns of standard errors to a CSV; they are 0 if it is exact.")
    boolean given;

    public boolean isGiven() {
        return given;
    }
}
