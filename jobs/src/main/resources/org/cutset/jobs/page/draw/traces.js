// The chains of one parameter: each one's draws in order, and their density over that of the prior.
"use strict";

const chainColour = (chain) => colours[chain % colours.length];

function traceChart(parent, name, chains) {
  const options = { xLabel: "draws shown", yLabel: name, height: 170 };
  const trace = chart(parent, [0, chains[0].length - 1], chains.flat(), options);
  chains.forEach((chain, c) => trace.line([...chain.entries()], chainColour(c), 0.6));
}

// The prior is {x, density}, if it has a density. Where it is far above the posterior, it leaves the chart.
function densityChart(parent, name, chains, prior) {
  const draws = chains.flat();
  const bandwidth = (d3.deviation(draws) || 1) * chains[0].length ** -0.2;
  const grid = d3.quantize(d3.interpolate(...d3.extent(draws)), 61);
  // Reflecting the draws at their ends keeps the density from sagging at a bound, where the prior's does not.
  const kernel = (x, draw) =>
    d3.sum([draw, 2 * grid[0] - draw, 2 * grid.at(-1) - draw], (at) => normalDensity(x - at, bandwidth));
  const curves = chains.map((chain) => grid.map((x) => [x, d3.mean(chain, (draw) => kernel(x, draw))]));
  const peak = d3.max(curves.flat(), (point) => point[1]);
  const before = prior ? d3.zip(prior.x, prior.density).filter((point) => Number.isFinite(point[1])) : [];
  const heights = [0, peak, ...before.map((point) => Math.min(3 * peak, point[1]))];
  const plot = chart(parent, [...grid, ...before.map((point) => point[0])], heights, {
    xLabel: name,
    yLabel: "density",
    height: 170,
    legend: before.length ? [guideEntry("prior")] : [],
  });
  if (before.length) plot.guide(before).classed("prior", true).style("stroke-width", 1.6);
  curves.forEach((curve, c) => plot.line(curve, chainColour(c)).classed("posterior", true));
}

const normalDensity = (distance, sd) => Math.exp(-((distance / sd) ** 2) / 2) / (Math.sqrt(2 * Math.PI) * sd);
