// Plots on two axes.
"use strict";

const colours = ["#3f8fd9", "#e08a2e", "#3fa56b", "#c75a9a", "#8c78d6", "#8a9099"];

function chart(parent, xs, ys, { xLabel, yLabel, scale = d3.scaleLinear, height = 230 }) {
  const svg = parent
    .append("svg")
    .attr("class", "chart")
    .attr("viewBox", [0, 0, 480, height])
    .attr("role", "img")
    .attr("aria-label", yLabel);
  const x = scale(d3.extent(xs), [52, 465]).nice();
  const y = scale(d3.extent(ys), [height - 38, 24]).nice();
  const format = scale === d3.scaleLog ? "~g" : undefined;
  svg
    .append("g")
    .attr("transform", `translate(0,${height - 38})`)
    .call(d3.axisBottom(x).ticks(6, format));
  svg.append("g").attr("transform", "translate(52,0)").call(d3.axisLeft(y).ticks(4, format));
  svg
    .append("text")
    .attr("x", 465)
    .attr("y", height - 5)
    .attr("text-anchor", "end")
    .text(xLabel);
  svg.append("text").attr("y", 13).text(yLabel);
  const line = (points, colour, width = 1.8) =>
    svg
      .append("path")
      .attr("fill", "none")
      .attr("stroke", colour)
      .attr("stroke-width", width)
      .attr(
        "d",
        d3.line(
          (point) => x(point[0]),
          (point) => y(point[1]),
        )(points),
      );
  return { svg, x, y, line };
}

function histogram(parent, values, xLabel, yLabel) {
  const bins = d3.bin().thresholds(25)(values);
  const { svg, x, y } = chart(
    parent,
    bins.flatMap((bin) => [bin.x0, bin.x1]),
    [0, ...bins.map((bin) => bin.length)],
    { xLabel, yLabel },
  );
  svg
    .append("g")
    .selectAll("rect")
    .data(bins)
    .join("rect")
    .attr("class", "shade")
    .attr("x", (bin) => x(bin.x0) + 0.5)
    .attr("width", (bin) => Math.max(2, x(bin.x1) - x(bin.x0) - 1))
    .attr("y", (bin) => y(bin.length))
    .attr("height", (bin) => y(0) - y(bin.length));
}
