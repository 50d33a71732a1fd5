// One page for each kind of result. Each starts with the answer, and how far to trust it.
"use strict";

function trust() {
  const run = result.diagnostics;
  if (result.exact)
    return [
      true,
      data.page === "sample"
        ? "Exact: the draws are independent, and follow the posterior."
        : "Exact: under the model, there is no error but rounding.",
    ];
  if (!run) return [false, "Approximate: iterative peeling ignores some loops, and nothing bounds its error."];
  if (!run.converged) return [false, `Not converged, so do not rely on these figures yet: ${run.doubts.join("; ")}.`];
  return [
    true,
    `Sampled, and converged after ${counted(run.draws, "draw")}.` +
      (run.maxMcse ? ` The largest standard error is ${d3.format(".2~r")(run.maxMcse)}.` : ""),
  ];
}

function opening(title, answer, [isSound, verdict] = trust()) {
  document.title = data.title ?? `${title} · Cutset`;
  main.append("h1").text(data.title ?? title);
  const forced = Object.entries(result.interventions ?? {}).map(([name, state]) => `${name} = ${state}`);
  main
    .append("p")
    .attr("class", "answer")
    .text(answer + (forced.length ? ` These were forced, and not observed: ${forced.join(", ")}.` : ""));
  main
    .append("p")
    .attr("class", isSound ? "trust" : "trust doubtful")
    .text(verdict);
  const seed = result.diagnostics ? `, seed ${result.diagnostics.seed}` : "";
  main
    .append("p")
    .attr("class", "faint")
    .text(
      `Method: ${result.method}${seed}; ${d3.format(".2f")(d3.sum(Object.values(result.seconds)))} s; ` +
        `${data.version}. `,
    )
    .append("code")
    .text(data.command);
}

// Keys that look like numbers lose their order in an object, so the model's own is put back.
function inOrder(object) {
  const found = entries(object);
  const names = new Set([...(data.pedigree?.ids ?? data.network?.names ?? []), ...found.keys()]);
  return new Map([...names].filter((name) => found.has(name)).map((name) => [name, found.get(name)]));
}

const distributions = (object) => new Map([...inOrder(object)].map(([name, states]) => [name, entries(states)]));

function marginalsView(marginals, errors) {
  const extra = errors.size ? ["standard error"] : [];
  if (data.network) {
    const rows = [...marginals].flatMap(([name, states]) =>
      [...states].map(([state, p]) => [name, state, p, ...extra.map(() => errors.get(name).get(state))]),
    );
    return networkView(marginals, ["variable", "state", "probability", ...extra], rows);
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
      `given ${counted(data.network.observed.length, "finding")}.`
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
  table(
    section(title, names.length < all.length && "They agree on the variables that are not shown."),
    [...names, ...given.map((key) => key.replace(/[A-Z]/, (letter) => " " + letter.toLowerCase()))],
    list.map((one, i) => [...names.map((name) => states[i].get(name)), ...given.map((key) => one[key])]),
  );
}

function casesPage() {
  const impossible = result.cases.filter((one) => one.error).length;
  opening(
    "Cases",
    `${counted(result.cases.length, "case")}, of which ${whole(impossible)} cannot happen under the model.`,
  );
  let kept;
  const show = (c) => {
    main
      .selectAll("section")
      .filter((_, i) => i >= kept)
      .remove();
    if (result.cases[c].error) section("Impossible", result.cases[c].error);
    else marginalsView(distributions(result.cases[c].marginals), new Map());
  };
  menu(
    main.append("div"),
    "Case",
    result.cases.map((one, c) => c + 1),
    show,
  );
  kept = main.selectAll("section").size();
  if (result.cases.length) show(0);
}

function traceCharts(parent, name, chains) {
  const draws = chains.flat();
  const trace = chart(parent, [0, chains[0].length - 1], draws, { xLabel: "draws shown", yLabel: name, height: 170 });
  chains.forEach((chain, c) =>
    trace.line(
      chain.map((value, i) => [i, value]),
      colours[c % colours.length],
      0.6,
    ),
  );
  const width = (d3.deviation(draws) || 1) * chains[0].length ** -0.2;
  const grid = d3.range(61).map((i) => d3.interpolate(...d3.extent(draws))(i / 60));
  const curves = chains.map((chain) =>
    grid.map((x) => [x, d3.mean(chain, (value) => Math.exp(-(((x - value) / width) ** 2) / 2)) / (2.5066 * width)]),
  );
  const density = chart(parent, grid, [0, ...curves.flat().map((point) => point[1])], {
    xLabel: name,
    yLabel: "density",
    height: 170,
  });
  curves.forEach((curve, c) => density.line(curve, colours[c % colours.length]));
}

function scoresPage() {
  const best = d3.greatest(result.scores, (score) => score.lod ?? -Infinity);
  const meaning =
    best.lod >= 3
      ? "That passes the usual threshold of 3 for linkage."
      : "That is under the usual threshold of 3 for linkage.";
  opening(
    "Location scores",
    `The highest LOD score is ${best.lod?.toFixed(2) ?? "minus infinity"}, ` +
      `at ${best.position} cM${best.chromosome ? " on chromosome " + best.chromosome : ""}. ${meaning}`,
  );
  const part = section("Along the map", "The dashed line is at 3. Scores below -5 are drawn at -5.");
  const height = (score) => Math.max(-5, score.lod ?? -5);
  for (const scores of d3.group(result.scores, (score) => `${score.chromosome} ${score.model}`).values()) {
    const label = ["LOD", scores[0].chromosome && "chromosome " + scores[0].chromosome, scores[0].model]
      .filter(Boolean)
      .join(", ");
    const { svg, x, y, line } = chart(
      part,
      scores.map((score) => score.position),
      [0, 3, ...scores.map(height)],
      { xLabel: "cM", yLabel: label },
    );
    line(
      x.domain().map((end) => [end, 3]),
      colours[5],
      1,
    ).attr("stroke-dasharray", "4 3");
    line(
      scores.map((score) => [score.position, height(score)]),
      colours[0],
    );
    svg
      .append("g")
      .selectAll("circle")
      .data(scores)
      .join("circle")
      .attr("r", 2.5)
      .attr("fill", colours[0])
      .attr("cx", (score) => x(score.position))
      .attr("cy", (score) => y(height(score)));
  }
  table(part, Object.keys(best), result.scores.map(Object.values));
}

function heatMap(parent, pairs) {
  const ids = [...new Set(pairs.flatMap((pair) => [pair.id1, pair.id2]))];
  const band = d3.scaleBand(ids, [70, 70 + Math.min(32, Math.max(13, 560 / ids.length)) * ids.length]).padding(0.06);
  const svg = drawing(parent, band.range()[1] + 4, band.range()[1] + 4, "Kinship of each pair");
  const cells = pairs.flatMap((pair) => [
    [pair.id1, pair.id2, pair],
    [pair.id2, pair.id1, pair],
  ]);
  svg
    .append("g")
    .selectAll("rect")
    .data(cells)
    .join("rect")
    .attr("class", "shade")
    .attr("x", (cell) => band(cell[0]))
    .attr("y", (cell) => band(cell[1]))
    .attr("width", band.bandwidth())
    .attr("height", band.bandwidth())
    .attr("opacity", (cell) => 0.04 + Math.min(0.96, 2 * cell[2].kinship))
    .append("title")
    .text((cell) => `${cell[0]} and ${cell[1]}: ${brief(cell[2].kinship)}`);
  const labels = () =>
    svg
      .append("g")
      .selectAll("text")
      .data(ids)
      .join("text")
      .text((id) => shortened(id, 9));
  labels()
    .attr("x", 66)
    .attr("text-anchor", "end")
    .attr("y", (id) => band(id) + band.bandwidth() / 2 + 4);
  labels().attr("transform", (id) => `translate(${band(id) + band.bandwidth() / 2 + 4},66) rotate(-90)`);
}

const pages = {
  infer() {
    if (result.cases) return casesPage();
    const marginals = distributions(result.marginals);
    const log =
      result.logLikelihood === undefined ? `about ${brief(result.logLikelihoodEstimate)}` : brief(result.logLikelihood);
    opening(
      data.network ? "Probabilities" : "Genotype probabilities",
      `${describeMarginals(marginals)} The log-likelihood of the data is ${log}.`,
    );
    if (result.joint) configurationsTable("Joint distribution", result.joint, ["probability", "standardError"]);
    return marginalsView(marginals, distributions(result.standardErrors));
  },

  explain() {
    opening(
      "The most probable configuration",
      `Together with the data, it has the log-probability ${brief(result.logProbability)}. ` +
        `Others may be nearly as probable.`,
    );
    if (result.explanations) configurationsTable("The best configurations", result.explanations, ["logProbability"]);
    const rows = [...inOrder(result.configuration)];
    if (data.network)
      return networkView(
        new Map(rows.map(([name, state]) => [name, new Map([[state, 1]])])),
        ["variable", "state"],
        rows,
      );
    const shadings = [...new Set(rows.map((row) => row[1]))]
      .sort()
      .map((label) => ({ label, column: 1, scale: (state) => Number(state === label) }));
    return pedigreeView(["id", "genotype"], rows, shadings, Math.min(1, shadings.length - 1));
  },

  sample() {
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
    table(
      section("Draws", shown.length < names.length ? "The first 30 columns." : ""),
      ["draw", ...shown],
      result.draws.map((draw, i) => [i + 1, ...shown.map((name) => draw[name])]),
    );
  },

  inspect() {
    const fatal = result.problems.filter((problem) => problem.fatal).length;
    opening("Inspection", result.verdict, [
      fatal === 0,
      result.problems.length
        ? `${counted(result.problems.length, "problem")}, of which ${whole(fatal)} must be mended before solving.`
        : "No problem was found.",
    ]);
    if (result.problems.length)
      table(
        section("Problems"),
        ["kind", "severity", "message"],
        result.problems.map((one) => [one.kind, one.fatal ? "fatal" : "warning", one.message]),
      );
    for (const file of result.reading) {
      const columns = Object.entries(file.columns).map(([part, column]) => [
        part,
        `column ${column.number} ${column.header}`,
      ]);
      const guesses = file.guesses.map((one) => [
        one.warning ? "warning" : "guess",
        one.message + (one.override && ` (to override: ${one.override})`),
      ]);
      table(
        section(`How ${file.file} was read`, `${counted(file.rows, "row")}, ${file.format}.`),
        ["part", "reading"],
        [...columns, ...guesses],
      );
    }
    table(
      section("Structure"),
      ["figure", "value"],
      Object.entries(result.structure).map(([key, value]) => [
        key.replace(/[A-Z]/g, (letter) => " " + letter.toLowerCase()),
        value,
      ]),
    );
    if (result.blocks)
      table(
        section("Blocks"),
        ["block", "draws", "share freed", "largest cutset"],
        result.blocks.map((block, b) => [b + 1, block.free, block.share, block.largestCutset]),
      );
    if (result.cliques.length) junctionTree(result.cliques);
  },

  compare() {
    const methods = Object.entries(result.methods);
    const scored = methods.filter(([, one]) => one.maxError !== null);
    const best = d3.least(scored, ([, one]) => one.maxError);
    opening(
      "Methods compared",
      best ? `${best[0]} came closest: its largest error is ${brief(best[1].maxError)}.` : "No method gave an answer.",
      [result.reference === "exact", result.caveat],
    );
    const keys = ["meanError", "maxError", "seconds", "minEss", "rejectionRate", "verdict"];
    table(
      section("Errors"),
      ["method", "mean error", "largest error", "seconds", "ESS", "rejected", "verdict"],
      methods.map(([name, one]) => [name, ...keys.map((key) => one[key])]),
    );
    if (!best) return;
    const points = scored.map(([name, one]) => [Math.max(1e-3, one.seconds), Math.max(1e-6, one.maxError), name]);
    const { svg, x, y } = chart(
      section("Error against time", "Lower and further left is better. Errors under a millionth are drawn at that."),
      points.flatMap((point) => [point[0], 3 * point[0]]),
      points.map((point) => point[1]),
      { xLabel: "seconds", yLabel: "largest error", scale: d3.scaleLog, height: 280 },
    );
    const dots = svg
      .append("g")
      .selectAll("g")
      .data(points)
      .join("g")
      .attr("transform", (point) => `translate(${x(point[0])},${y(point[1])})`);
    dots.append("circle").attr("r", 4).attr("class", "shade");
    dots
      .append("text")
      .attr("x", 6)
      .attr("y", (_, i) => (i % 2 ? -5 : 12))
      .text((point) => point[2]);
  },

  mim() {
    const heritability = result.parameters.heritability;
    const skew = result.skewed ? " The trait is skewed, which can itself mimic a gene." : "";
    opening(
      "Mixed inheritance",
      `${result.majorGene?.verdict ?? ""}${skew} The heritability is ${heritability.mean.toFixed(2)}, ` +
        `with a 95% interval of ${heritability.hpd95.map((end) => end.toFixed(2)).join(" to ")}.`,
    );
    table(
      section(
        "Parameters",
        result.confounded.length ? `Confounded, and held at 0: ${result.confounded.join(", ")}.` : "",
      ),
      ["parameter", "mean", "sd", "95% from", "to", "ESS", "R-hat"],
      Object.entries(result.parameters).map(([name, one]) => [
        name,
        one.mean,
        one.sd,
        ...one.hpd95,
        Math.round(one.ess),
        one.rhat < 100 ? one.rhat : "huge or unknown",
      ]),
    );
    const charts = section("Traces and densities", "Each chain has its colour. In a converged run they overlap.")
      .append("div")
      .attr("class", "charts");
    Object.entries(result.traces).forEach(([name, chains]) => traceCharts(charts, name, chains));
    const genotypes = result.marginals ? ["A/A", "A/a", "a/a"] : [];
    const rows = [...inOrder(result.breedingValues)].map(([id, value]) => [
      id,
      value.mean,
      value.sd,
      ...genotypes.map((genotype) => result.marginals[id][genotype]),
    ]);
    pedigreeView(["id", "breeding value", "sd", ...genotypes], rows, [
      byValue("breeding value", 1, rows),
      ...genotypes.map((genotype, g) => byProbability(genotype, g + 3)),
    ]);
  },

  evaluate() {
    const errors = entries(result.standardErrors);
    const rows = [...inOrder(result.genotypicValues)].map(([id, value]) =>
      errors.size ? [id, value, errors.get(id)] : [id, value],
    );
    const best = d3.greatest(rows, (row) => row[1]);
    opening(
      "Genotypic values",
      `Of ${counted(rows.length, "prediction")}, the highest is ${brief(best[1])}, for ${best[0]}.`,
    );
    pedigreeView(["id", "genotypic value", ...(errors.size ? ["standard error"] : [])], rows, [
      byValue("genotypic value", 1, rows),
    ]);
  },

  ibd() {
    if (result.scores) return scoresPage();
    const places = d3.groups(
      result.pairs,
      (pair) => `${pair.chromosome ? `chromosome ${pair.chromosome}, ` : ""}${pair.position} cM`,
    );
    const cut =
      result.pairs.length < result.allPairs
        ? ` This page holds ${whole(result.pairs.length)} of the ${whole(result.allPairs)} rows; ` +
          `choose others with --query or --at.`
        : "";
    opening(
      "Identity by descent",
      `What ${counted(places[0]?.[1].length ?? 0, "pair")} of individuals share at ` +
        `${counted(places.length, "position")}.${cut}`,
    );
    if (!places.length) return undefined;
    const part = section(
      "Sharing",
      "Kinship is the chance that a random gene of each is the same by descent; full colour is 0.5 or more. " +
        "p0, p1 and p2 are the chances of sharing so many genes.",
    );
    const show = (place) => {
      heatMap(layout.text("").append("div"), places[place][1]);
      const keys = Object.keys(result.pairs[0]).filter((key) => key !== "chromosome" && key !== "position");
      table(
        layout.append("div"),
        keys,
        places[place][1].map((pair) => keys.map((key) => pair[key])),
        { sortBy: 2 },
      );
    };
    menu(
      part,
      "At",
      places.map((place) => place[0]),
      show,
    );
    const layout = part.append("div").attr("class", "beside");
    return show(0);
  },

  impute() {
    const hidden = result.holdout;
    opening(
      "Panel quality",
      `${counted(result.individuals, "individual")} were imputed at ` +
        `${counted(result.markers.length, "marker")} from ${whole(result.typed.length)} who were typed. ` +
        `The genotypes contradict ${counted(result.contradictedParents.length, "parent")}.` +
        (hidden
          ? ` Of the calls that were held out, ${percent(hidden.concordance)} came back, ` +
            `with a correlation of ${hidden.correlation.toFixed(2)}.`
          : ""),
    );
    const charts = section("Markers").append("div").attr("class", "charts");
    histogram(
      charts,
      result.markers.map((marker) => marker.frequency),
      "frequency in founders",
      "markers",
    );
    histogram(
      charts,
      result.markers.map((marker) => marker.expectedErrors),
      "expected typing errors",
      "markers",
    );
    if (result.contradictedParents.length)
      table(
        section("Contradicted parents"),
        ["id", "parent", "role", "conflicts", "markers compared"],
        result.contradictedParents.map(Object.values),
      );
    const layout = section("Likely typing errors").append("div").attr("class", "charts");
    table(
      layout.append("div"),
      ["marker", "frequency", "calls", "expected errors"],
      result.markers.map((one) => [one.name, one.frequency, one.calls, one.expectedErrors]),
      { sortBy: 3 },
    );
    table(layout.append("div"), ["individual", "calls", "expected errors"], result.typed.map(Object.values), {
      sortBy: 2,
    });
    const skipped = Object.entries(result.skipped).flatMap(([reason, names]) => names.map((name) => [name, reason]));
    if (skipped.length) table(section("Skipped markers"), ["marker", "reason"], skipped);
  },
};

pages[data.page]();
document.body.dataset.drawn = "true";
