// A network with its findings and its table.
"use strict";

// The columns and rows are those of the table. A row starts with a variable's name.
function networkView(chancesOf, findings, columns, rows) {
  const variables = readVariables(chancesOf, findings);
  findingsSection(findings);
  const layout = section("Network")
    .append("div")
    .classed("beside", variables.size <= WHOLE_NETWORK);
  const canvas = layout.append("div");
  const first = variables.size <= WHOLE_NETWORK ? undefined : variables.get(rows[0]?.[0]);
  const { show, choose } = chooser(canvas, variables, first, (chosen) => {
    drawNetwork(canvas, [...variables.values()], chosen, choose);
    listing.mark(chosen?.name);
  });
  const observed = (row) => variables.get(row[0]).findings.map(describeInOrder).join("; ");
  const listed = new Set(rows.map((row) => row[0]));
  const hasFindings = findings.some((finding) => listed.has(finding.variable));
  const listing = table(
    layout.append("div"),
    "Variables",
    hasFindings ? [...columns, "observed"] : columns,
    hasFindings ? rows.map((row) => [...row, observed(row)]) : rows,
    { onChoose: choose, unlisted: (name) => (variables.has(name) && !listed.has(name) ? name : undefined) },
  );
  show();
}

function readVariables(chancesOf, findings) {
  const { names, parents } = data.network;
  const about = d3.group(findings, (finding) => finding.variable);
  const variables = names.map((name) => ({
    name,
    children: [],
    findings: about.get(name) ?? [],
    chances: chancesOf(name),
  }));
  variables.forEach((variable, v) => {
    variable.parents = parents[v].map((parent) => variables[parent]);
    variable.parents.forEach((parent) => parent.children.push(variable));
  });
  return new Map(variables.map((variable) => [variable.name, variable]));
}

const describeInOrder = (finding) => describeFinding(finding, statesOf(finding.variable));

function findingsSection(findings) {
  if (!findings.length) return;
  const rows = findings.map((one) => [one.variable, FINDING_KINDS[kindOfFinding(one)], describeInOrder(one)]);
  tableSection("Findings", "", ["variable", "how", "what"], rows).classed("messages", true);
}
