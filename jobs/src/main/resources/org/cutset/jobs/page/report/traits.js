// The pages of mim and evaluate.
"use strict";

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

function mimPage() {
  const heritability = result.parameters.heritability;
  const skew = result.skewed ? " The trait is skewed, which can itself mimic a gene." : "";
  opening(
    "Mixed inheritance",
    `${result.majorGene?.verdict ?? ""}${skew} The heritability is ${heritability.mean.toFixed(2)}, ` +
      `with a 95% interval of ${heritability.hpd95.map((end) => end.toFixed(2)).join(" to ")}.`,
  );
  tableSection(
    "Parameters",
    result.confounded.length ? `Confounded, and held at 0: ${result.confounded.join(", ")}.` : "",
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
}

function evaluatePage() {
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
}
