// The frame of every drawing: its size, its legend, its caption and the button that saves it.
"use strict";

const FIGURE_FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif';
const LEGEND_ROW = 21;
const textRuler = document.createElement("canvas").getContext("2d");

function textWidth(text, font = "12px") {
  textRuler.font = `${font} ${FIGURE_FONT}`;
  return textRuler.measureText(text).width;
}

const translation = (x, y) => `translate(${x},${y})`;
const addPath = (parent, kind, path) => parent.append("path").attr("class", kind).attr("d", path);
const addText = (parent, text, x, y, anchor = "start") =>
  parent.append("text").attr("x", x).attr("y", y).attr("text-anchor", anchor).text(text);
const addBox = (parent, kind, x, y, width, height) =>
  parent.append("rect").attr("class", kind).attr("x", x).attr("y", y).attr("width", width).attr("height", height);

// Gives a group of this size to draw in. It shrinks to fit, but only so far that it can be read; then it scrolls.
// The legend is part of the drawing, so that a saved figure explains itself. Its entries are {text, draw(group)}.
function figure(parent, label, { width, height, caption = "", legend = [], leastScale = 0.8, mostScale = 1 }) {
  const frame = parent.append("figure");
  const svg = frame.append("div").attr("class", "scroll").append("svg").attr("role", "img").attr("aria-label", label);
  const fullWidth = Math.ceil(d3.max([width, legend.length && 430, ...legend.map(legendEntryWidth)]));
  const canvas = svg.append("g").attr("transform", translation((fullWidth - width) / 2, 0));
  const fullHeight = Math.ceil(height + drawLegend(svg, legend, height, Math.min(fullWidth, 860)));
  svg
    .attr("viewBox", `0 0 ${fullWidth} ${fullHeight}`)
    .style("width", `${mostScale * fullWidth}px`)
    .style("max-width", "100%")
    .style("min-width", `${leastScale * fullWidth}px`);
  const text = frame.append("figcaption").text(caption && caption + " ");
  button(text, "Save as SVG", () => saveSvg(svg.node(), label, caption));
  return canvas;
}

const legendEntryWidth = (entry) => 42 + textWidth(entry.text, "11px");

// Returns the height that it took.
function drawLegend(svg, entries, top, width) {
  if (!entries.length) return 0;
  const legend = svg.append("g").attr("class", "legend");
  let [x, y] = [0, top + LEGEND_ROW];
  for (const entry of entries) {
    if (x + legendEntryWidth(entry) > width) [x, y] = [0, y + LEGEND_ROW];
    entry.draw(legend.append("g").attr("transform", translation(x + 13, y)));
    addText(legend, entry.text, x + 28, y + 4);
    x += legendEntryWidth(entry);
  }
  return y - top + LEGEND_ROW / 2;
}

// Scrolls a drawing that is too wide for its frame so that this part of it is in the middle.
function centreOn(part) {
  if (!part) return;
  const scroller = part.closest(".scroll");
  const middle = (element) => element.getBoundingClientRect().left + element.getBoundingClientRect().width / 2;
  scroller.scrollLeft += middle(part) - middle(scroller);
}
