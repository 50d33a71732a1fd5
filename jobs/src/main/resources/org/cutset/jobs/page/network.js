// A network with its marginals, and a junction tree.
"use strict";

const WHOLE_NETWORK = 40;
const MOST_STATES = 4;

function drawNetwork(parent, network, chosen, statesOf, choose) {
  const all = d3.range(network.names.length);
  const children = all.filter((i) => network.parents[i].includes(chosen)).slice(0, 6);
  const members =
    all.length <= WHOLE_NETWORK ? all : [...new Set([...network.parents[chosen].slice(0, 8), chosen, ...children])];
  const at = arrange(members, (i) => network.parents[i], false);
  const shown = (i) =>
    statesOf(i).length > MOST_STATES ? d3.sort(statesOf(i), (state) => -state[1]).slice(0, MOST_STATES) : statesOf(i);
  const height = (i) => 26 + 15 * shown(i).length;
  const x = (i) => 4 + 162 * at.get(i).x;
  const y = (i) => 4 + (d3.max(members, height) + 36) * at.get(i).row;
  const svg = drawing(parent, d3.max(members, x) + 152, d3.max(members, (i) => y(i) + height(i)) + 4, "Network");
  svg
    .append("marker")
    .attr("id", "arrow")
    .attr("viewBox", "0 0 8 8")
    .attr("refX", 8)
    .attr("refY", 4)
    .attr("markerWidth", 7)
    .attr("markerHeight", 7)
    .attr("orient", "auto")
    .append("path")
    .attr("class", "faint")
    .attr("d", "M0,0L8,4L0,8z");
  for (const i of members) {
    for (const from of network.parents[i].filter((other) => at.has(other))) {
      const lean = Math.max(-50, Math.min(50, (x(from) - x(i)) / 5));
      svg
        .append("path")
        .attr("class", "link")
        .attr("marker-end", "url(#arrow)")
        .attr("d", `M${x(from) + 73 - lean},${y(from) + height(from)}L${x(i) + 73 + lean},${y(i)}`);
    }
  }
  const observed = new Set(network.observed);
  const nodes = svg
    .append("g")
    .selectAll("g")
    .data(members)
    .join("g")
    .attr("class", (i) => (observed.has(network.names[i]) ? "node observed" : "node"))
    .attr("transform", (i) => `translate(${x(i)},${y(i)})`)
    .on("click", (_, i) => choose(network.names[i]));
  nodes.append("rect").attr("class", "symbol").attr("width", 146).attr("height", height).attr("rx", 5);
  nodes
    .append("text")
    .attr("x", 7)
    .attr("y", 16)
    .attr("font-weight", 600)
    .text((i) => shortened(network.names[i], 17));
  nodes.append("title").text((i) => network.names[i]);
  const states = nodes
    .selectAll("g")
    .data(shown)
    .join("g")
    .attr("transform", (_, k) => `translate(7,${21 + 15 * k})`);
  states
    .append("rect")
    .attr("class", "shade")
    .attr("opacity", 0.35)
    .attr("height", 13)
    .attr("width", (state) => 132 * state[1]);
  states
    .append("text")
    .attr("x", 2)
    .attr("y", 11)
    .text((state) => shortened(state[0], 12));
  states
    .append("text")
    .attr("x", 130)
    .attr("y", 11)
    .attr("text-anchor", "end")
    .text((state) => d3.format(".2f")(state[1]));
  parent
    .append("p")
    .attr("class", "faint")
    .text(
      (members === all
        ? ""
        : `Some parents and children of ${network.names[chosen]}; choose any variable to see its own. `) +
        "Variables with findings have a heavy outline.",
    );
}

function networkView(marginals, headers, rows) {
  const network = data.network;
  const layout = section("Network").append("div").attr("class", "beside");
  const canvas = layout.append("div");
  const statesOf = (i) => [...(marginals.get(network.names[i]) ?? [])];
  const choose = chooser(network.names, network.observed[0] ?? rows[0]?.[0], (chosen, again) =>
    drawNetwork(canvas.text(""), network, chosen, statesOf, again),
  );
  table(layout.append("div"), headers, rows, { onChoose: choose });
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
