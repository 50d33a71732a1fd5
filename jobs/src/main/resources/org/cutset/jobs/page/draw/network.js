// A network with its marginals and its findings.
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
  const svg = figure(parent, "Network", {
    width: d3.max(members, x) + 152,
    height: d3.max(members, (i) => y(i) + height(i)) + 4,
  });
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
