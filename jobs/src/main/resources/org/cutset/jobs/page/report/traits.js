// The pages of mim and evaluate.
"use strict";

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
  for (const [name, chains] of Object.entries(result.traces)) {
    traceChart(charts, name, chains);
    densityChart(charts, name, chains, entries(result.priorDensities).get(name));
  }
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
