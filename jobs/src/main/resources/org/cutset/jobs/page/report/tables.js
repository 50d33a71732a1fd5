// The page of a network's fitted tables.
"use strict";

function tablesPage() {
  const tables = inOrder(result.tables);
  const casesByRow = entries(result.casesByRow);
  const fixed = tables.size - casesByRow.size;
  const answer =
    `${counted(casesByRow.size, "table")} fitted to ${counted(result.casesUsed, "case")}` +
    `${result.prior ? `, with ${brief(result.prior)} added to each count` : ""}` +
    `${fixed ? `, and ${whole(fixed)} left alone` : ""}.`;
  opening("Fitted tables", answer, trustInTables());
  const parents = new Map(result.network.variables.map((variable) => [variable.name, variable.parents]));
  const rows = [...tables].flatMap(([name, table]) =>
    table.flatMap((row, r) => {
      const given = describeRow(parents.get(name), r);
      return row.map((chance, s) => [name, given, statesOf(name)[s], chance, casesByRow.get(name)?.[r]]);
    }),
  );
  const cases = { header: "cases", format: (count) => (count === undefined ? "fixed" : d3.format(",.1f")(count)) };
  const columns = ["variable", "given", "state", probabilityColumn("probability"), cases];
  const shares = (name) => (tables.has(name) ? sharesInCases(name, tables.get(name), casesByRow.get(name)) : undefined);
  networkView(shares, [], columns, rows);
  remark(main, "A box gives the share of each state in the cases, and a row rests on the number of cases beside it.");
}

function trustInTables() {
  if (!result.converged) return doubted("Not converged, so do not rely on these tables yet.", "Not converged.");
  if (!result.unidentified.length) return assured("Converged: a climb from other tables near these got no higher.");
  return doubted(
    `The cases cannot separate the tables of ${result.unidentified.join(", ")}: other numbers fit just as well.`,
    "Other numbers fit just as well.",
  );
}

// The last parent runs fastest.
function describeRow(parents, row) {
  let rest = row;
  const labels = d3.reverse(parents).map((parent) => {
    const states = statesOf(parent);
    const label = `${parent} = ${states[rest % states.length]}`;
    rest = Math.floor(rest / states.length);
    return label;
  });
  return labels.reverse().join(", ");
}

function sharesInCases(name, table, cases) {
  const total = d3.sum(cases ?? []);
  if (!total) return [[cases ? "no cases" : "fixed"]];
  return statesOf(name).map((state, s) => [state, d3.sum(table, (row, r) => row[s] * cases[r]) / total]);
}
