// Who is related to whom.
"use strict";

function relatives(pedigree) {
  const parentsOf = (i) => [pedigree.sires[i], pedigree.dams[i]].filter((parent) => parent >= 0);
  const children = pedigree.ids.map(() => []);
  pedigree.ids.forEach((_, i) => new Set(parentsOf(i)).forEach((parent) => children[parent].push(i)));

  function ancestors(i) {
    const found = new Set([i]);
    for (const one of found) parentsOf(one).forEach((parent) => found.add(parent));
    return found;
  }

  function close(i) {
    const parents = parentsOf(i);
    const sibs =
      parents.length < 2 ? [] : children[parents[1]].filter((other) => pedigree.sires[other] === pedigree.sires[i]);
    const offspring = children[i].slice(0, 5);
    return [
      ...new Set([
        ...parents.flatMap(parentsOf),
        ...parents,
        ...sibs.slice(0, 4),
        i,
        ...offspring.flatMap(parentsOf),
        ...offspring,
      ]),
    ];
  }
  return { parentsOf, close, areRelated: (a, b) => !d3.disjoint(ancestors(a), ancestors(b)) };
}
