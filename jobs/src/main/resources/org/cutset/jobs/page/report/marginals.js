// The pages of infer, explain and sample.
"use strict";

function marginalsView(marginals, errors, findings = findingsOf()) {
  const extra = errors.size ? ["standard error"] : [];
  if (data.network) {
    const rows = [...marginals].flatMap(([name, states]) =>
      [...states].map(([state, p]) => [name, state, p, ...extra.map(() => errors.get(name).get(state))]),
    );
    return networkView(
      (name) => (marginals.has(name) ? [...marginals.get(name)] : undefined),
      findings,
      ["variable", "state", probabilityColumn("probability"), ...extra],
      rows,
    );
  }
  const genotypes = [...new Set([...marginals.values()].flatMap((states) => [...states.keys()]))];
  const rows = [...marginals].map(([id, states]) => [
    id,
    ...genotypes.map((genotype) => states.get(genotype) ?? 0),
    ...extra.map(() => d3.max(errors.get(id).values())),
  ]);
  return pedigreeView(
    ["id", ...genotypes, ...extra],
    rows,
    genotypes.map((genotype, g) => byProbability(genotype, g + 1)),
    Math.min(1, genotypes.length - 1),
  );
}

function describeMarginals(marginals) {
  if (data.network)
    return (
      `The distribution of ${counted(marginals.size, "variable")}, ` +
      `given ${counted(data.findings.length, "finding")}.`
    );
  const genotype = [...marginals.values().next().value.keys()].slice(0, 2).at(-1);
  const chances = [...marginals.values()].map((states) => states.get(genotype) ?? 0);
  return (
    `Of ${counted(marginals.size, "individual")}, ` +
    `${whole(chances.filter((p) => p > 0.5).length)} are more likely than not to be ${genotype}, ` +
    `and about ${whole(d3.sum(chances))} are expected to be.`
  );
}

// Of many variables, only those in which the configurations differ get a column.
function configurationsTable(title, list, figures) {
  const states = list.map((one) => entries(one.configuration));
  const all = [...inOrder(list[0].configuration).keys()];
  const names = all.filter((name) => all.length <= 12 || states.some((one) => one.get(name) !== states[0].get(name)));
  const given = figures.filter((key) => key in list[0]);
  tableSection(
    title,
    names.length < all.length && "They agree on the variables that are not shown.",
    [...names, ...given.map((key) => key.replace(/[A-Z]/, (letter) => " " + letter.toLowerCase()))],
    list.map((one, i) => [...names.map((name) => states[i].get(name)), ...given.map((key) => one[key])]),
  );
}

function inferPage() {
  if (result.cases) return casesPage();
  const marginals = distributions(result.marginals);
  opening(data.network ? "Probabilities" : "Genotype probabilities", describeMarginals(marginals));
  if (result.joint) configurationsTable("Joint distribution", result.joint, ["probability", "standardError"]);
  return marginalsView(marginals, distributions(result.standardErrors));
}

function explainPage() {
  if (result.cases) return casesPage();
  opening(
    "The most probable configuration",
    `Together with the data, it has the log-probability ${brief(result.logProbability)}. ` +
      `Others may be nearly as probable.`,
  );
  return configurationView(result, findingsOf());
}

function configurationView({ configuration, explanations }, findings) {
  if (explanations) configurationsTable("The best configurations", explanations, ["logProbability"]);
  const states = inOrder(configuration);
  const rows = [...states];
  if (data.network)
    return networkView(
      (name) => (states.has(name) ? [[states.get(name)]] : undefined),
      findings,
      ["variable", "state"],
      rows,
    );
  const shadings = [...new Set(rows.map((row) => row[1]))]
    .sort()
    .map((label) => ({ label, column: 1, scale: (state) => Number(state === label) }));
  return pedigreeView(["id", "genotype"], rows, shadings, Math.min(1, shadings.length - 1));
}

function samplePage() {
  const names = [...inOrder(result.draws[0]).keys()];
  opening(
    "Joint draws",
    `${counted(result.draws.length, "draw")} from the posterior. The picture shows each state's share of them.`,
  );
  marginalsView(
    new Map(
      names.map((name) => [
        name,
        new Map(
          d3
            .rollups(
              result.draws,
              (some) => some.length / result.draws.length,
              (draw) => draw[name],
            )
            .sort(),
        ),
      ]),
    ),
    new Map(),
  );
  const shown = names.slice(0, 30);
  tableSection(
    "Draws",
    shown.length < names.length ? "The first 30 columns." : "",
    ["draw", ...shown],
    result.draws.map((draw, i) => [i + 1, ...shown.map((name) => draw[name])]),
  );
}
