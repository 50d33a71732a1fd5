package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;

/** Holds the numbers that the manual shows of a sampler to those of a fresh run, within the errors of both. */
final class SampledNumbers {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w/])-?\\d+(\\.\\d+)?");
    /** Four standard errors of the difference between two runs. */
    private static final double ERRORS = 4 * Math.sqrt(2);

    private SampledNumbers() {}

    /** The text with each number as 0. A sampler's digits can differ between processors. */
    static String masked(String text) {
        return NUMBER.matcher(text).replaceAll("0").replaceAll(" +", " ");
    }

    /** Fails for a line with numbers of a kind that it cannot check. */
    static void assertAgree(String line, JsonNode result) {
        double[] shown = NUMBER.matcher(line)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
        JsonNode run = result.path("diagnostics");
        JsonNode parameter = result.path("parameters").path(line.split(" ")[0]);
        if (!parameter.isMissingNode()) {
            assertParameter(shown, parameter, line);
        } else if (line.contains("major gene")) {
            double error = 0.5 / Math.sqrt(run.get("minEss").asDouble());
            double share = result.at("/majorGene/share").asDouble();
            assertEquals(100 * share, shown[2], 0.5 + 100 * ERRORS * 2 * share * error, line);
            assertEquals(result.at("/majorGene/probability").asDouble(), shown[4], ERRORS * error, line);
            double factorError = result.at("/majorGene/bayesFactorError").asDouble();
            assertEquals(result.at("/majorGene/bayesFactor").asDouble(), shown[0], ERRORS * factorError, line);
            assertEquals(0, Math.log(shown[1] / factorError), Math.log(2), line);
            assertEquals(result.at("/majorGene/priorProbability").asDouble(), shown[5], 0.02, line);
        } else if (result.path("frequencies").has(line.split(" ")[0])) {
            assertFrequency(shown, result.get("frequencies").get(line.split(" ")[0]), line);
        } else if (line.contains("intervals converged after")) {
            assertEquals(0, Math.log(shown[0] / run.get("draws").asDouble()), Math.log(4), line);
        } else if (line.contains("converged after")) {
            // Where a run stops is a matter of luck, so only the size of these is checked.
            assertEquals(0, Math.log(shown[0] / run.get("draws").asDouble()), Math.log(4), line);
            assertEquals(0, Math.log(shown[1] / run.get("maxMcse").asDouble()), Math.log(2), line);
            assertEquals(run.get("maxRhat").asDouble(), shown[2], 0.011, line);
        } else {
            assertTrue(
                    shown.length == 0 || line.startsWith("parameter ") || line.contains("95% interval"),
                    "unchecked numbers in: " + line);
        }
    }

    /** A year, its individuals, the exact frequency of the allele a, and the ends of its interval. */
    private static void assertFrequency(double[] shown, JsonNode group, String line) {
        JsonNode allele = group.at("/alleles/a");
        assertEquals(group.get("individuals").asDouble(), shown[1], line);
        assertEquals(allele.get("mean").asDouble(), shown[2], 1e-4, line);
        assertEquals(
                allele.get("low").asDouble(),
                shown[3],
                1e-4 + ERRORS * Math.max(shown[5], allele.get("lowError").asDouble()),
                line);
        assertEquals(
                allele.get("high").asDouble(),
                shown[4],
                1e-4 + ERRORS * Math.max(shown[5], allele.get("highError").asDouble()),
                line);
    }

    /** The mean, the standard deviation, the ends of the interval, the effective sample size and R-hat. */
    private static void assertParameter(double[] shown, JsonNode estimate, String line) {
        double error = estimate.get("mcse").asDouble();
        assertEquals(estimate.get("mean").asDouble(), shown[0], ERRORS * error, line);
        assertEquals(estimate.get("sd").asDouble(), shown[1], ERRORS * error, line);
        // A normal distribution's 2.5% quantile has 2.7 times the standard error of its mean.
        assertEquals(estimate.at("/hpd95/0").asDouble(), shown[2], 2.7 * ERRORS * error, line);
        assertEquals(estimate.at("/hpd95/1").asDouble(), shown[3], 2.7 * ERRORS * error, line);
        assertEquals(0, Math.log(shown[4] / estimate.get("ess").asDouble()), Math.log(4), line);
        assertEquals(estimate.get("rhat").asDouble(), shown[5], 0.011, line);
    }
}
