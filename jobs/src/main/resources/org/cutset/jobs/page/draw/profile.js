// The profile likelihood of one parameter.
"use strict";

const DROP_AT_LIMITS = 1.9207;

// The profile is a list of [value, fall of the log-likelihood]. A limit is null where there is none.
function profileChart(parent, name, { estimate, low, high, profile }, caption) {
  const points = profile.map(([value, drop]) => [value, -drop]);
  const values = points.map((point) => point[0]);
  const plot = chart(parent, values, [0, -1.5 * DROP_AT_LIMITS, ...points.map((point) => point[1])], {
    xLabel: shortened(name, 40),
    yLabel: "log-likelihood, below its maximum",
    caption,
    legend: [
      { text: "estimate", draw: (group) => addDot(group, 0, 0, 4) },
      { text: "95% interval", draw: (group) => addBox(group, "shade", -10, -6, 20, 12).attr("opacity", 0.2) },
      guideEntry("a fall of 1.92"),
    ],
  });
  const [from, to] = [plot.x(low ?? d3.min(values)), plot.x(high ?? d3.max(values))];
  const [bottom, top] = plot.y.range();
  addBox(plot.svg, "shade interval", from, top, to - from, bottom - top).attr("opacity", 0.2);
  plot.guide(plot.x.domain().map((value) => [value, -DROP_AT_LIMITS]));
  const curve = d3
    .line(
      (point) => plot.x(point[0]),
      (point) => plot.y(point[1]),
    )
    .curve(d3.curveMonotoneX);
  plot.line([], colours[0]).attr("class", "profile").attr("d", curve(points));
  plot.dot([estimate, 0], 4);
}
