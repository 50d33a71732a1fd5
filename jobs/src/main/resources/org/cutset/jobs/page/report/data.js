// The data that the page holds. Only the scripts of this folder read them.
"use strict";

let data, result, main, networkStates, extendCard;

// Sets what is drawn, and where. A live page does so again for each result, and has onCard(card, individual) add its
// own controls to the chosen individual's card.
function useData(held, parent, onCard) {
  [data, result, main, extendCard] = [held, held.result, parent, onCard];
  networkStates = new Map(d3.zip(data.network?.names ?? [], data.network?.states ?? []));
}
const entries = (object) => new Map(Object.entries(object ?? {}));
const statesOf = (name) => networkStates.get(name) ?? data.locus?.genotypes ?? [];

// Keys that look like numbers lose their order in an object, so the model's own is put back.
function inOrder(object, order = data.pedigree?.ids ?? data.network?.names ?? []) {
  const found = entries(object);
  const names = new Set([...order.filter((name) => found.has(name)), ...found.keys()]);
  return new Map([...names].map((name) => [name, found.get(name)]));
}

const distributions = (object) =>
  new Map([...inOrder(object)].map(([name, chances]) => [name, inOrder(chances, statesOf(name))]));

// What was observed or forced, with the findings of one case if it is given.
const findingsOf = (c) => [
  ...Object.entries(result.interventions ?? {}).map(([variable, forced]) => ({ variable, forced })),
  ...(data.findings ?? []),
  ...(data.caseFindings?.[c] ?? []),
];
