// Who is related to whom. An individual is {id, name, sex, sire, dam, offspring, twins, tests, phenotypes, classes,
// measurements, findings}, and the offspring of a planned mating also has isPlanned. Identical twins share one list of
// `twins`, which holds them all.
"use strict";

const DRAWN_SIBS = 3;
const DRAWN_MATES = 4;
const DRAWN_OFFSPRING = 9;

const parentsOf = (individual) => [individual.sire, individual.dam].filter(Boolean);
const byId = (a, b) => naturalOrder(a.id, b.id) || d3.ascending(a.id, b.id);
const isAffected = (individual) => individual.phenotypes.some((phenotype) => folded(phenotype) === "affected");
const twinsOf = (individual) => individual.twins.filter((one) => one !== individual);
const firstTwin = (individual) => individual.twins[0] ?? individual;
const isBorn = (individual) => !individual.isPlanned;

function newIndividual(id, sex) {
  const seen = { tests: [], phenotypes: [], classes: [], measurements: [], findings: [] };
  return { id, name: id, sex, offspring: [], twins: [], ...seen };
}

function setParents(individual, sire, dam) {
  Object.assign(individual, { sire, dam });
  new Set(parentsOf(individual)).forEach((parent) => parent.offspring.push(individual));
}

// With the individual itself, and the identical twins of all.
function ancestorsOf(individual) {
  const found = new Set([individual]);
  for (const one of found) [...parentsOf(one), ...one.twins].forEach((other) => found.add(other));
  return found;
}

const areRelated = (a, b) => !d3.disjoint(ancestorsOf(a), ancestorsOf(b));

// Groups those who have the same known parents.
const sibshipsOf = (individuals) =>
  d3.groups(individuals, (one) => JSON.stringify([one.sire?.id, one.dam?.id])).map(([, sibs]) => sibs);

// An individual's offspring in lots that can be drawn at once. The planned and the affected come first.
function lotsOfOffspring(individual) {
  const urgency = (one) => (one.isPlanned ? 0 : isAffected(one) ? 1 : 2);
  const ordered = [...individual.offspring].sort((a, b) => urgency(a) - urgency(b) || byId(a, b));
  const lots = [[]];
  for (const one of sibshipsOf(ordered).flat()) {
    const fuller = [...lots.at(-1), one];
    if (fuller.length > DRAWN_OFFSPRING || sibshipsOf(fuller).length > DRAWN_MATES) lots.push([]);
    lots.at(-1).push(one);
  }
  return lots;
}

// Those whose descent a drawing round one individual shows. Their parents are drawn too.
function closeKin(individual, offspring) {
  const isFullSib = (one) => one !== individual && one.sire && one.sire === individual.sire && isBorn(one);
  const sibs = (individual.dam?.offspring ?? [])
    .filter(isFullSib)
    .sort((a, b) => isAffected(b) - isAffected(a) || byId(a, b));
  return [...parentsOf(individual), individual, ...twinsOf(individual), ...sibs.slice(0, DRAWN_SIBS), ...offspring];
}
