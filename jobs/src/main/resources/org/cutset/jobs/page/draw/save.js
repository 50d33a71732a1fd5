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
