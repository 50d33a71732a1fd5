// A pedigree as geneticists draw it.
"use strict";

// Draws these members, each under its parents. lookOf(individual) gives its look under the shading.
function drawPedigree(parent, members, { lookOf, shading, chosen, choose, caption }) {
  const { seats, families } = seatPedigree(members);
  const placed = new Set(families.flatMap((family) => family.sibs));
  for (const seat of seats) {
    seat.label = labelOfSeat(seat, lookOf(seat.individual), placed);
    Object.assign(seat, sizeOfIndividual(seat.label));
  }
  families.forEach((family) => (family.isInbred = family.parents.length === 2 && areRelated(...family.parents)));
  const legend = symbolsLegend(
    seats.map((seat) => seat.individual),
    lookOf,
    shading,
  );
  if (families.some((family) => family.isInbred)) {
    legend.push({ text: "related mates", draw: (group) => addPath(group, "stroke", "M-10,-2h20m0,4h-20") });
  }
  const size = layOutPedigree(seats, families);
  families.forEach((family) => (family.twins = twinSeats(family.below).filter((twins) => areAdjacent(twins, seats))));
  if (families.some((family) => family.twins.length)) {
    legend.push({ text: "identical twins", draw: (group) => addPath(group, "stroke", "M-9,7l9,-14l9,14M-5,1h10") });
  }
  const explained = [caption, ...explainSeating(seats, families)].filter(Boolean).join(" ");
  const svg = figure(parent, "Pedigree", { ...size, legend, caption: explained });
  families.forEach((family) => drawFamily(svg, family));
  for (const seat of seats) {
    const { individual, label } = seat;
    drawIndividual(svg, individual, lookOf(individual), label, seat, individual === chosen)
      .classed("repeat", seat.isRepeat)
      .on("click", () => choose(individual.id));
  }
  centreOn(svg.select(".chosen:not(.repeat)").node());
}

function areAdjacent(some, seats) {
  const [from, to] = d3.extent(some, (seat) => seat.x);
  return seats.filter((seat) => seat.row === some[0].row && from <= seat.x && seat.x <= to).length === some.length;
}

function labelOfSeat({ individual, isRepeat }, look, placed) {
  if (isRepeat) return [...nameLines(individual), ["(again)", "faint"]];
  const absent = individual.offspring.filter((one) => isBorn(one) && !placed.has(one)).length;
  return labelOf(individual, look, absent ? [`+${whole(absent)} offspring`] : []);
}

const explainSeating = (seats, families) => [
  seats.some((seat) => seat.isRepeat) && "One marked “again” is drawn once more, for another mating.",
  families.some((family) => family.parents.length === 1) &&
    "A line from one parent alone means that the other is unknown.",
];

// Where the lines of two families cross, a gap shows that they do not meet. The lines of identical twins who sit side
// by side start from one point, and a bar joins them.
function drawFamily(parent, family) {
  const { above, below, twins, dropX, barY, isInbred } = family;
  const [left, right] = d3.sort(above, (seat) => seat.x);
  const level = left.y + SYMBOL_SIZE / 2;
  const top = right ? level + (isInbred ? 2 : 0) : left.y + left.height;
  const fork = (seat) => middleOf(twins.find((seats) => seats.includes(seat)) ?? [seat]);
  const [from, to] = d3.extent([dropX, ...below.map(fork)]);
  const forkEnd = below[0].y - 1;
  const descent = (end) =>
    `M${dropX},${top}V${barY}M${from},${barY}H${to}` +
    below.map((seat) => `M${fork(seat)},${barY}L${seat.x},${forkEnd + Math.min(0, end)}V${seat.y + end}`).join("");
  const group = parent.append("g").attr("class", "family");
  addPath(group, "gap", descent(-6));
  addPath(group, "link", descent(5)).attr("stroke-linecap", "square");
  for (const seats of twins) {
    const [start, end] = d3.extent(seats, (seat) => d3.interpolateNumber(fork(seat), seat.x)(0.6));
    addPath(group, "stroke twins", `M${start},${d3.interpolateNumber(barY, forkEnd)(0.6)}H${end}`);
  }
  if (!right) return;
  const mating = (isInbred ? [level - 2, level + 2] : [level]).map((y) => `M${left.x + 13},${y}H${right.x - 13}`);
  addPath(group, isInbred ? "link related" : "link", mating.join(""));
}
