// The cliques of a junction tree that are nearest to its largest.
"use strict";

const MOST_CLIQUES = 40;
const CLIQUE_WIDTH = 220;

function drawJunctionTree(parent, cliques) {
  const above = nearestCliques(cliques);
  const hierarchy = d3
    .stratify()
    .id((i) => i + 1)
    .parentId((i) => above.get(i) + 1 || null)([...above.keys()]);
  const root = d3.tree().nodeSize([30, CLIQUE_WIDTH + 30])(hierarchy);
  const [top, bottom] = d3.extent(root, (node) => node.x);
  const part = `The ${above.size} of ${whole(cliques.length)} cliques that are nearest to the largest.`;
  const svg = figure(parent, "Junction tree", {
    width: d3.max(root, (node) => node.y) + CLIQUE_WIDTH + 4,
    height: bottom - top + 30,
    caption: above.size < cliques.length ? `${part} -o tree.dot exports them all.` : "",
  })
    .append("g")
    .attr("transform", translation(2, 15 - top));
  for (const { source, target } of root.links()) {
    addPath(
      svg,
      "link",
      d3.linkHorizontal()({ source: [source.y + CLIQUE_WIDTH, source.x], target: [target.y, target.x] }),
    );
  }
  for (const node of root) {
    const clique = svg.append("g").attr("transform", translation(node.y, node.x));
    clique.append("title").text(cliques[node.data].variables.join(", "));
    addBox(clique, "symbol", 0, -11, CLIQUE_WIDTH, 22).attr("rx", 11);
    addText(clique, cliqueLabel(cliques[node.data].variables), CLIQUE_WIDTH / 2, 4, "middle");
  }
}

// Each with its neighbour on the way to the largest.
function nearestCliques(cliques) {
  const neighbours = cliques.map((clique) => (clique.parent >= 0 ? [clique.parent] : []));
  cliques.forEach((clique, i) => neighbours[clique.parent]?.push(i));
  const above = new Map([[d3.maxIndex(cliques, (clique) => clique.variables.length), undefined]]);
  for (const i of above.keys()) {
    for (const next of neighbours[i]) if (!above.has(next) && above.size < MOST_CLIQUES) above.set(next, i);
  }
  return above;
}

// As many names as fit, and a count of the rest.
function cliqueLabel(names) {
  const first = (count) =>
    names
      .slice(0, count)
      .map((name) => shortened(name, 20))
      .join(", ") + (count < names.length ? ` and ${names.length - count} more` : "");
  return (
    d3
      .range(names.length, 0, -1)
      .map(first)
      .find((label) => textWidth(label) < CLIQUE_WIDTH - 14) ?? first(1)
  );
}
