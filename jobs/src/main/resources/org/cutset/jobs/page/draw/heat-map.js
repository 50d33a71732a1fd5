// The kinship of each pair, as a square of shades.
"use strict";

function heatMap(parent, pairs, place) {
  const ids = [...new Set(pairs.flatMap((pair) => [pair.id1, pair.id2]))];
  const margin = 8 + d3.max(ids, (id) => textWidth(shortened(id, 30)));
  const size = margin + Math.min(32, Math.max(15, 480 / ids.length)) * ids.length;
  const band = d3.scaleBand(ids, [margin, size]).padding(0.06);
  const square = (group, x, y, side, kinship) =>
    addBox(group, "estimate", x, y, side, side).attr("opacity", 0.04 + Math.min(0.96, 2 * kinship));
  const legend = [0, 0.25, 0.5].map((kinship) => ({
    text: kinship === 0 ? `kinship 0 at ${place}` : kinship < 0.5 ? `${kinship}` : "0.5 or more",
    draw: (group) => square(group, -7, -7, 14, kinship),
  }));
  const svg = figure(parent, "Kinship of each pair", { width: size + 4, height: size + 4, legend });
  for (const { id1, id2, kinship } of pairs) {
    for (const [across, down] of id1 === id2
      ? [[id1, id2]]
      : [
          [id1, id2],
          [id2, id1],
        ]) {
      square(svg, band(across), band(down), band.bandwidth(), kinship)
        .append("title")
        .text(`${across} and ${down}: ${brief(kinship)}`);
    }
  }
  for (const id of ids) {
    const middle = band(id) + band.bandwidth() / 2 + 4;
    addText(svg, shortened(id, 30), margin - 4, middle, "end");
    addText(svg, shortened(id, 30), 0, 0).attr("transform", `${translation(middle, margin - 4)} rotate(-90)`);
  }
}
