// Seats the members of a pedigree in rows. Mates always sit side by side, in the row above their offspring, so no
// line has to pass an individual. One who cannot sit beside all its mates gets further seats.
//
// A seat is {individual, row, birth, matings, bench, isRepeat}, where a bench is a run of seats that matings join.
// A family is {parents, sibs, row}, with the seats of those as `above` and `below`.
"use strict";

// The descent of each member is drawn, so their parents get seats too.
function seatPedigree(members) {
  const sorted = [...new Set(members)].sort((a, b) => byId(firstTwin(a), firstTwin(b)) || byId(a, b));
  const families = sibshipsOf(sorted.filter((one) => parentsOf(one).length)).map((sibs) => ({
    parents: parentsOf(sibs[0]),
    sibs,
  }));
  assignGenerations(families);
  const seatsOf = new Map();
  for (const family of d3.sort(families, (one) => one.row)) seatFamily(family, seatsOf);
  sorted.filter((one) => !seatsOf.has(one)).forEach((one) => addSeat(one, 0, seatsOf));
  return { families, seats: [...seatsOf.values()].flat() };
}

function assignGenerations(families) {
  const birthOf = new Map(families.flatMap((family) => family.sibs.map((sib) => [sib, family])));
  const matingsOf = (individual) => families.filter((family) => family.parents.includes(individual));
  const rowOf = (family) =>
    (family.row ??= d3.max(family.parents, (one) => (birthOf.has(one) ? rowOf(birthOf.get(one)) + 1 : 0)));
  families.forEach(rowOf);
  // A short line of ancestors that nothing else holds moves down, to end where its last member mates.
  const isLoose = (family) =>
    family.parents.every(
      (one) =>
        !birthOf.has(one) ||
        (matingsOf(one).length === 1 && birthOf.get(one).sibs.length === 1 && isLoose(birthOf.get(one))),
    );
  for (const family of d3.sort(families.filter(isLoose), (one) => -one.row)) {
    const next = d3.min(family.sibs.flatMap(matingsOf), (mating) => mating.row);
    if (next !== undefined) family.row = next - 1;
  }
}

function addSeat(individual, row, seatsOf) {
  const earlier = seatsOf.get(individual) ?? [];
  const seat = { individual, row, matings: [], isRepeat: earlier.length > 0 };
  seat.bench = [seat];
  seatsOf.set(individual, [...earlier, seat]);
  return seat;
}

function seatFamily(family, seatsOf) {
  const isCouple = family.parents.length === 2;
  family.above = [];
  for (const parent of family.parents) {
    const hasRoom = (seat) => !isCouple || (isAtEnd(seat) && seat.bench !== family.above[0]?.bench);
    const free = seatsOf.get(parent)?.find((seat) => seat.row === family.row && hasRoom(seat));
    family.above.push(free ?? addSeat(parent, family.row, seatsOf));
  }
  family.above.forEach((seat) => seat.matings.push(family));
  if (isCouple) joinBenches(...family.above);
  family.below = family.sibs.map((sib) => Object.assign(addSeat(sib, family.row + 1, seatsOf), { birth: family }));
}

const isAtEnd = (seat) => seat === seat.bench[0] || seat === seat.bench.at(-1);

function joinBenches(left, right) {
  if (left !== left.bench.at(-1)) left.bench.reverse();
  if (right !== right.bench[0]) right.bench.reverse();
  const bench = [...left.bench, ...right.bench];
  bench.forEach((seat) => (seat.bench = bench));
}
