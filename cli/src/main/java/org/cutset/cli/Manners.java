package org.cutset.cli;

import picocli.CommandLine.Option;

/** The options that every command has. */
final class Manners {
    @Option(
            names = {"-q", "--quiet"},
            description = "No progress or notes; warnings are still given.")
    boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
