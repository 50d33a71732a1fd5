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
  if (result.cliques.length) junctionTree(result.cliques);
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

function junctionTree(cliques) {
  const size = (clique) => clique.variables.length;
  const neighbours = cliques.map(() => []);
  cliques.forEach((clique, i) => {
    if (clique.parent >= 0) {
      neighbours[i].push(clique.parent);
      neighbours[clique.parent].push(i);
    }
  });
  const above = new Map([[d3.maxIndex(cliques, size), undefined]]);
  for (const i of above.keys())
    neighbours[i].forEach((next) => {
      if (!above.has(next) && above.size < 40) above.set(next, i);
    });
  const root = d3.tree().nodeSize([30, 230])(
    d3
      .stratify()
      .id((i) => i + 1)
      .parentId((i) => above.get(i) + 1 || null)([...above.keys()]),
  );
  const [top, bottom] = d3.extent(root, (node) => node.x);
  const part = section(
    "Junction tree",
    above.size < cliques.length
      ? `The ${above.size} of ${whole(cliques.length)} cliques that are nearest to the largest. ` +
          `-o tree.dot exports them all.`
      : "",
  );
  const svg = drawing(part, 230 * root.height + 204, bottom - top + 30, "Junction tree")
    .append("g")
    .attr("transform", `translate(2,${15 - top})`);
  svg
    .selectAll("path")
    .data(root.links())
    .join("path")
    .attr("class", "link")
    .attr(
      "d",
      d3
        .linkHorizontal()
        .source((link) => [link.source.y + 200, link.source.x])
        .target((link) => [link.target.y, link.target.x]),
    );
  const nodes = svg
    .selectAll("g")
    .data(root.descendants())
    .join("g")
    .attr("transform", (node) => `translate(${node.y},${node.x})`);
  const label = (node) => cliques[node.data].variables.join(", ");
  nodes.append("rect").attr("class", "symbol").attr("y", -11).attr("width", 200).attr("height", 22).attr("rx", 11);
  nodes
    .append("text")
    .attr("x", 100)
    .attr("y", 4)
    .attr("text-anchor", "middle")
    .text((node) => shortened(label(node), 29));
  nodes.append("title").text(label);
}
