// The individuals of the page's pedigree.
"use strict";

// By ID, and with the offspring of planned matings last.
function readHerd(findings = findingsOf()) {
  const { ids, sexes, sires, dams, twins, observations } = data.pedigree;
  const labels = entries(data.labels);
  const individuals = ids.map((id, i) => ({ ...newIndividual(id, sexes[i]), name: labels.get(id) || id }));
  individuals.forEach((one, i) => setParents(one, individuals[sires[i]], individuals[dams[i]]));
  for (const set of twins.map((positions) => positions.map((i) => individuals[i]))) {
    set.forEach((one) => (one.twins = set));
  }
  for (const { individual, genotype, phenotype, liabilityClass, measurement } of observations) {
    const one = individuals[individual];
    if (genotype !== undefined) one.tests.push(genotype);
    if (phenotype !== undefined) one.phenotypes.push(phenotype);
    if (liabilityClass !== undefined) one.classes.push(liabilityClass);
    if (measurement !== undefined) one.measurements.push(measurement);
  }
  for (const { name, sex, sire, dam } of data.matings ?? []) {
    individuals.push({ ...newIndividual(name, sex), isPlanned: true });
    setParents(individuals.at(-1), individuals[sire], individuals[dam]);
  }
  const herd = new Map(individuals.map((one) => [one.id, one]));
  findings.forEach((finding) => herd.get(finding.variable)?.findings.push(finding));
  return herd;
}

// The columns that say who an individual is. Each has value(individual).
function identityColumns() {
  const kept = entries(result.columns);
  const keptColumns = (data.keptColumns ?? []).map((header) => ({
    header,
    value: (one) => kept.get(one.id)?.[header] ?? "",
    isKept: true,
  }));
  const sex = { header: "sex", value: (one) => (one.sex === "U" ? "" : one.sex) };
  return [
    { header: "id", value: (one) => one.id },
    ...(data.labels ? [{ header: "label", value: (one) => (one.name === one.id ? "" : one.name) }] : []),
    ...(keptColumns.some((column) => folded(column.header) === "sex") ? [] : [sex]),
    ...keptColumns,
  ];
}

const observationColumns = () => [
  { header: "phenotype", value: (one) => one.phenotypes.join(", ") },
  { header: "class", value: (one) => one.classes.join(", ") },
  { header: "measurement", value: (one) => one.measurements.join(", ") },
  { header: "test", value: (one) => one.tests.join(", ") },
  { header: "finding", value: (one) => one.findings.map(describeInOrder).join("; ") },
];
