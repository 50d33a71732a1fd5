// The page of compare.
"use strict";

function comparePage() {
  const methods = Object.entries(result.methods).map(([name, figures]) => ({ name, ...figures }));
  const scored = methods.filter((method) => method.maxError !== null);
  const trust = result.reference === "exact" ? assured(result.caveat) : doubted(result.caveat);
  opening("Methods compared", describeBest(scored), trust);
  const keys = ["name", "meanError", "maxError", "worst", "seconds", "minEss", "rejectionRate", "verdict"];
  tableSection(
    "Errors",
    result.repeats > 1 && `The figures are from ${result.repeats} runs of each method, with different seeds.`,
    ["method", "mean error", "largest error", "worst at", "seconds", "ESS", "rejected", "verdict"],
    methods.map((method) => keys.map((key) => method[key])),
  );
  if (scored.length) errorAgainstTime(scored);
  errorsByState(scored);
}

const LEAST_ERROR = 1e-6;
const drawnError = (method) => Math.max(LEAST_ERROR, method.maxError);

function describeBest(scored) {
  if (!scored.length) return "No method gave an answer.";
  const best = scored.filter((method) => drawnError(method) === d3.min(scored, drawnError));
  const names = new Intl.ListFormat("en-GB").format(best.map((method) => method.name));
  const error = best[0].maxError < LEAST_ERROR ? "under a millionth" : `of ${brief(best[0].maxError)}`;
  return `${names} came closest, with a largest error ${error}.`;
}

function errorAgainstTime(scored) {
  const points = scored.map((one) => ({ name: one.name, x: Math.max(1e-3, one.seconds), y: drawnError(one) }));
  labelledScatter(section("Error against time"), points, {
    xLabel: "seconds",
    yLabel: "largest error",
    scale: d3.scaleLog,
    caption: "Lower and further left is better. Errors under a millionth are drawn at that.",
  });
}

function errorsByState(scored) {
  const rows = scored.flatMap((method) =>
    Object.entries(method.byState ?? {}).map(([state, one]) => [
      method.name,
      state,
      one.min,
      one.max,
      one.mean,
      one.sd,
    ]),
  );
  if (rows.length) tableSection("Errors by state", "", ["method", "state", "least", "largest", "mean", "sd"], rows);
}
