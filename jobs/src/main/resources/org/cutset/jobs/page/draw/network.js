// A network with its marginals and its findings. A variable is {name, parents, children, findings, chances}, where
// the chances are [state, probability] in the model's order, and absent if it has no result.
"use strict";

const WHOLE_NETWORK = 40;
const MOST_NEIGHBOURS = 6;
const MOST_STATES = 6;
const STATE_ROW = 15;

function drawNetwork(parent, variables, chosen, choose) {
  const isWhole = variables.length <= WHOLE_NETWORK;
  if (!isWhole && !chosen) return;
  const members = isWhole ? variables : neighbourhoodOf(chosen);
  const { boxes, edges, width, height } = layOutLayers(members, (variable) => variable.parents, sizeOfVariable);
  const caption = isWhole ? "" : describeNeighbourhood(chosen);
  const svg = figure(parent, "Network", { width, height, caption, legend: findingsLegend(members) });
  edges.forEach((edge) => drawArrow(svg, edge));
  for (const [variable, box] of boxes) {
    drawVariable(svg, variable, box, variable === chosen).on("click", () => choose(variable.name));
  }
  centreOn(svg.select(".chosen").node());
}

const neighbourhoodOf = (variable) => [
  ...variable.parents.slice(0, MOST_NEIGHBOURS),
  variable,
  ...variable.children.slice(0, MOST_NEIGHBOURS),
];

function describeNeighbourhood({ name, parents, children }) {
  const some = (all, noun, nouns) =>
    (all.length > MOST_NEIGHBOURS ? `${MOST_NEIGHBOURS} of ` : "") + counted(all.length, noun, nouns);
  return `${name}, with ${some(parents, "parent")} and ${some(children, "child", "children")}.`;
}

// Of many states, the likeliest are shown in the model's order, and the rest are summed.
function shownStates({ chances = [] }) {
  if (chances.length <= MOST_STATES) return chances;
  const rest = d3.sort(chances, ([, chance]) => -chance).slice(MOST_STATES - 1);
  const likeliest = chances.filter((state) => !rest.includes(state));
  return [...likeliest, [`${rest.length} others`, d3.sum(rest, ([, chance]) => chance)]];
}

const withoutResult = ({ findings }) =>
  shortened(findings.map((one) => describeFinding(one)).join("; "), 22) || "no result";

function sizeOfVariable(variable) {
  const states = shownStates(variable);
  const name = textWidth(shortened(variable.name, 28), "bold 12px") + 16;
  const width = d3.max([
    96,
    name,
    variable.chances ? 0 : textWidth(withoutResult(variable), "11px") + 16,
    ...states.map(([state]) => textWidth(shortened(state, 22)) + 58),
  ]);
  return { width, height: 25 + STATE_ROW * Math.max(1, states.length), inlet: 0.7 * width };
}

function findingClass(kind) {
  return kind === undefined ? "" : kind === "forced" ? kind : `observed ${kind}`;
}

function drawVariable(parent, variable, { x, y, width, height }, isChosen) {
  const node = parent
    .append("g")
    .attr("class", `node ${findingClass(strongestKind(variable.findings))}`)
    .classed("chosen", isChosen)
    .attr("transform", translation(x - width / 2, y));
  node.append("title").text(variable.name);
  addBox(node, isChosen ? "highlight" : "ground", 0, 0, width, height)
    .attr("rx", 5)
    .style("stroke", "none");
  addBox(node, "symbol", 0, 0, width, height).attr("rx", 5);
  addText(node, shortened(variable.name, 28), 8, 16).attr("class", "strong");
  if (!variable.chances) addText(node, withoutResult(variable), 8, 32).attr("class", "faint");
  shownStates(variable).forEach(([state, chance], k) => {
    const row = node.append("g").datum([state, chance]).attr("class", "state-row");
    row.attr("transform", translation(0, 21 + STATE_ROW * k));
    if (chance !== undefined) addBox(row, "shade", 6, 0, (width - 12) * chance, STATE_ROW - 2).attr("opacity", 0.45);
    addText(row, shortened(state, 22), 8, 11);
    if (chance !== undefined) addText(row, probability(chance, 2), width - 8, 11, "end");
  });
  return node;
}

function findingsLegend(variables) {
  const kinds = new Set(variables.map((variable) => strongestKind(variable.findings)));
  return Object.keys(FINDING_KINDS)
    .filter((kind) => kinds.has(kind))
    .map((kind) => ({
      text: FINDING_KINDS[kind],
      draw: (group) => addBox(group.attr("class", findingClass(kind)), "symbol", -10, -6, 20, 12).attr("rx", 3),
    }));
}
