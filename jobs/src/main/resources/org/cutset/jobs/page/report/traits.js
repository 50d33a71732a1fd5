// The pages of mim and evaluate.
"use strict";

const MAJOR_GENOTYPES = ["A/A", "A/a", "a/a"];

function mimPage() {
  const { mean, hpd95 } = result.parameters.heritability;
  opening("Mixed inheritance", [
    result.majorGene?.verdict,
    result.skewed && "The trait is skewed, which can itself mimic a gene.",
    `The heritability is ${mean.toFixed(2)}, ` +
      `with a 95% interval of ${hpd95.map((end) => end.toFixed(2)).join(" to ")}.`,
  ]);
  if (result.majorGene) evidenceSection(result.majorGene);
  parametersSection();
  posteriorsSection();
  pedigreeView(readHerd(), breedingValueResults());
}

function evidenceSection(gene) {
  const bound = gene.bayesFactorBound ? ", at least" : "";
  const rows = [
    [`Bayes factor for the gene${bound}`, gene.bayesFactor, gene.bayesFactorError],
    ["chance that its effect is major, from the records", gene.probability, gene.probabilityError],
    ["the same, from the priors alone", gene.priorProbability, gene.priorProbabilityError],
  ];
  tableSection(
    "Evidence for a major gene",
    "The Bayes factor says how much likelier the records are with the gene than without. At 1 they favour neither.",
    ["figure", "value", "standard error"],
    rows.filter((row) => row[1] !== undefined),
  );
}

function parametersSection() {
  const rows = Object.entries(result.parameters).map(([name, one]) => {
    const rhat = one.rhat < 100 ? one.rhat : "huge or unknown";
    return [name, one.mean, one.sd, ...one.hpd95, Math.round(one.ess), rhat];
  });
  const caption = result.confounded.length && `Confounded, and held at 0: ${result.confounded.join(", ")}.`;
  tableSection("Parameters", caption, ["parameter", "mean", "sd", "95% from", "to", "ESS", "R-hat"], rows);
}

function posteriorsSection() {
  const part = section("Traces and densities", "Each chain has its colour. In a converged run they overlap.");
  const charts = part.append("div").attr("class", "charts");
  for (const [name, chains] of Object.entries(result.traces)) {
    traceChart(charts, name, chains);
    densityChart(charts, name, chains, entries(result.priorDensities).get(name));
  }
}

function breedingValueResults() {
  const marginals = entries(result.marginals);
  const values = new Map(
    [...inOrder(result.breedingValues)].map(([id, merit]) => [id, { ...merit, chances: entries(marginals.get(id)) }]),
  );
  const genotypes = result.marginals ? MAJOR_GENOTYPES : [];
  const ofChances = (shading) => ({
    ...shading,
    shade: (merit) => shading.shade(merit.chances),
    words: (merit) => shading.words(merit.chances),
  });
  return {
    values,
    columns: [
      { header: "breeding value", value: (merit) => merit.mean },
      { header: "sd", value: (merit) => merit.sd },
      { header: "reliability", value: (merit) => merit.reliability },
      ...genotypes.map((genotype) => ({
        ...probabilityColumn(genotype),
        value: (merit) => merit.chances.get(genotype),
      })),
    ],
    shadings: [
      shadingByValue("breeding value", values.values(), (merit) => merit.mean),
      ...genotypes.map((genotype) => ofChances(shadingByChance(genotype, [genotype]))),
    ],
  };
}

function evaluatePage() {
  const errors = entries(result.standardErrors);
  const values = new Map(
    [...inOrder(result.genotypicValues)].map(([id, mean]) => [id, { mean, error: errors.get(id) }]),
  );
  const [id, best] = d3.greatest(values, ([, value]) => value.mean);
  opening(
    "Genotypic values",
    `Of ${counted(values.size, "prediction")}, the highest is ${brief(best.mean)}, for ${id}.`,
  );
  const columns = [{ header: "genotypic value", value: (value) => value.mean }];
  if (errors.size) columns.push({ header: "standard error", value: (value) => value.error });
  const shadings = [shadingByValue("genotypic value", values.values(), (value) => value.mean)];
  pedigreeView(readHerd(), { values, columns, shadings });
}
