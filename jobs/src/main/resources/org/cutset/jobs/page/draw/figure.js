// The frame of every drawing.
"use strict";

// A drawing shrinks to fit, but not below the size at which it can be read; then it scrolls.
function drawing(parent, width, height, label) {
  return parent
    .append("div")
    .attr("class", "scroll")
    .append("svg")
    .attr("viewBox", [0, 0, width, height])
    .attr("role", "img")
    .attr("aria-label", label)
    .style("max-width", `${width}px`)
    .style("min-width", `${0.62 * width}px`);
}
