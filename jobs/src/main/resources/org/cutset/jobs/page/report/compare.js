// The page of compare.
"use strict";

function comparePage() {
  const methods = Object.entries(result.methods);
  const scored = methods.filter(([, one]) => one.maxError !== null);
  const best = d3.least(scored, ([, one]) => one.maxError);
  opening(
    "Methods compared",
    best ? `${best[0]} came closest: its largest error is ${brief(best[1].maxError)}.` : "No method gave an answer.",
    result.reference === "exact" ? assured(result.caveat) : doubted(result.caveat),
  );
  const keys = ["meanError", "maxError", "seconds", "minEss", "rejectionRate", "verdict"];
  tableSection(
    "Errors",
    "",
    ["method", "mean error", "largest error", "seconds", "ESS", "rejected", "verdict"],
    methods.map(([name, one]) => [name, ...keys.map((key) => one[key])]),
  );
  if (!best) return;
  const points = scored.map(([name, one]) => [Math.max(1e-3, one.seconds), Math.max(1e-6, one.maxError), name]);
  const { svg, x, y } = chart(
    section("Error against time", "Lower and further left is better. Errors under a millionth are drawn at that."),
    points.flatMap((point) => [point[0], 3 * point[0]]),
    points.map((point) => point[1]),
    { xLabel: "seconds", yLabel: "largest error", scale: d3.scaleLog, height: 280 },
  );
  const dots = svg
    .append("g")
    .selectAll("g")
    .data(points)
    .join("g")
    .attr("transform", (point) => `translate(${x(point[0])},${y(point[1])})`);
  dots.append("circle").attr("r", 4).attr("class", "shade");
  dots
    .append("text")
    .attr("x", 6)
    .attr("y", (_, i) => (i % 2 ? -5 : 12))
    .text((point) => point[2]);
}
