// Tables and figures as files.
"use strict";

function download(name, type, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const fileName = (title, suffix) => `${folded(title).replace(/[^\p{L}\p{N}]+/gu, "-")}.${suffix}`;

// As in the engine's CsvOut, an apostrophe goes before what a spreadsheet would run. A number or signs alone cannot.
function csvCell(value) {
  let text = String(value ?? "");
  const isHarmless = /^([-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|[-+/]+|-Infinity)$/.test(text);
  if (/^[\s\x1c-\x1f]*[-=+@]/.test(text) && !isHarmless) text = "'" + text;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function saveCsv(title, rows) {
  download(fileName(title, "csv"), "text/csv", rows.map((row) => row.map(csvCell).join(",") + "\n").join(""));
}

const SAVED_STYLES = ["color", "fill", "stroke", "stroke-width", "stroke-dasharray"];
const SAVED_TEXT_STYLES = ["fill", "font-family", "font-size", "font-weight"];
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

// The file is in the light theme, and needs no style sheet. It ends with the caveat of the page, if there is one.
function saveSvg(svg, title, caption) {
  const copy = d3.select(withOwnStyles(svg));
  const caveat = svg.closest("[data-caveat]")?.dataset.caveat;
  const width = Math.max(svg.viewBox.baseVal.width, caveat ? textWidth(caveat) + 8 : 0);
  const height = svg.viewBox.baseVal.height + (caveat ? 22 : 0);
  copy.attr("style", null).attr("viewBox", `0 0 ${width} ${height}`).attr("width", width).attr("height", height);
  copy.attr("xml:space", "preserve");
  copy.insert("rect", ":first-child").attr("width", width).attr("height", height).attr("fill", "#fff");
  copy.insert("desc", ":first-child").text(caption);
  if (caveat)
    addText(copy, caveat, 4, height - 6)
      .attr("fill", "#b3261e")
      .attr("font-family", FIGURE_FONT)
      .attr("font-size", 12);
  const text = new XMLSerializer().serializeToString(copy.node()).replace(NOT_IN_XML, "\ufffd");
  download(fileName(title, "svg"), "image/svg+xml", text);
}

function withOwnStyles(svg) {
  const copy = svg.cloneNode(true);
  const copies = copy.querySelectorAll("*");
  document.documentElement.classList.add("light");
  svg.querySelectorAll("*").forEach((part, i) => {
    if (!part.matches("text, path, rect, circle, line")) return;
    const style = getComputedStyle(part);
    for (const name of part.matches("text") ? SAVED_TEXT_STYLES : SAVED_STYLES) {
      copies[i].setAttribute(name, style.getPropertyValue(name));
    }
  });
  document.documentElement.classList.remove("light");
  return copy;
}
