package org.cutset.cli.options;

import picocli.CommandLine.Option;

/** The options that every command has. */
public final class CommonFlags {
    @Option(
            names = {"-q", "--quiet"},
            description = "No progress or notes; warnings are still given.")
    public boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
