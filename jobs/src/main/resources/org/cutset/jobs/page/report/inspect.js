// The page of inspect.
"use strict";

function inspectPage() {
  const fatal = result.problems.filter((problem) => problem.fatal).length;
  const summary = result.problems.length
    ? `${counted(result.problems.length, "problem")}, of which ${whole(fatal)} must be mended before solving.`
    : "No problem was found.";
  opening("Inspection", result.verdict, fatal ? doubted(summary) : assured(summary));
  if (result.problems.length) {
    const rows = result.problems.map((one) => [one.kind, one.fatal ? "fatal" : "warning", one.message]);
    tableSection("Problems", "", ["kind", "severity", "message"], rows).classed("messages", true);
  }
  result.reading.forEach(readingSection);
  const figures = Object.entries(result.structure).map(([key, value]) => [spacedOut(key), value]);
  tableSection("Structure", "", ["figure", "value"], figures);
  if (result.blocks) {
    const rows = result.blocks.map((block, b) => [b + 1, block.free, block.share, block.largestCutset]);
    tableSection("Blocks", "", ["block", "draws", "share freed", "largest cutset"], rows);
  }
  if (result.cliques.length) drawJunctionTree(section("Junction tree"), result.cliques);
}

function readingSection(file) {
  const columns = Object.entries(file.columns).map(([part, one]) => [part, `column ${one.number} ${one.header}`]);
  const guesses = file.guesses.map((one) => [
    one.warning ? "warning" : "guess",
    one.message + (one.override && ` (to override: ${one.override})`),
  ]);
  const size = `${counted(file.rows, "row")}, ${file.format}.`;
  tableSection(`How ${file.file} was read`, size, ["part", "reading"], [...columns, ...guesses]).classed(
    "messages",
    true,
  );
}
