// The kinship of each pair, as a square of shades.
"use strict";

function heatMap(parent, pairs) {
  const ids = [...new Set(pairs.flatMap((pair) => [pair.id1, pair.id2]))];
  const band = d3.scaleBand(ids, [70, 70 + Math.min(32, Math.max(13, 560 / ids.length)) * ids.length]).padding(0.06);
  const svg = drawing(parent, band.range()[1] + 4, band.range()[1] + 4, "Kinship of each pair");
  const cells = pairs.flatMap((pair) => [
    [pair.id1, pair.id2, pair],
    [pair.id2, pair.id1, pair],
  ]);
  svg
    .append("g")
    .selectAll("rect")
    .data(cells)
    .join("rect")
    .attr("class", "shade")
    .attr("x", (cell) => band(cell[0]))
    .attr("y", (cell) => band(cell[1]))
    .attr("width", band.bandwidth())
    .attr("height", band.bandwidth())
    .attr("opacity", (cell) => 0.04 + Math.min(0.96, 2 * cell[2].kinship))
    .append("title")
    .text((cell) => `${cell[0]} and ${cell[1]}: ${brief(cell[2].kinship)}`);
  const labels = () =>
    svg
      .append("g")
      .selectAll("text")
      .data(ids)
      .join("text")
      .text((id) => shortened(id, 9));
  labels()
    .attr("x", 66)
    .attr("text-anchor", "end")
    .attr("y", (id) => band(id) + band.bandwidth() / 2 + 4);
  labels().attr("transform", (id) => `translate(${band(id) + band.bandwidth() / 2 + 4},66) rotate(-90)`);
}
