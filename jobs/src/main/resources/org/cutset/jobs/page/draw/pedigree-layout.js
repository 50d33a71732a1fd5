// Orders and places the seats of a pedigree, and finds a way for each family's lines between the rows.
"use strict";

const GUTTER = 24;
const TRACK = 9;
const LINE_CLEARANCE = 7;

// Each seat has a width and a height, and gets x at its middle and y at its top. Each family gets dropX, where its
// line leaves the parents, and barY, where it meets the sibs'. Returns the size of the whole.
function layOutPedigree(seats, families) {
  seats.forEach((seat) => (seat.room = seat.width + GUTTER));
  const rows = rowsOf(seats).map((row) => [...new Set(row.map((seat) => seat.bench))]);
  rows.forEach((row) => spreadAbout(row.flat(), () => 0));
  for (let pass = 0; pass < 5; pass++) sortBenches(rows, pass % 2 === 0);
  for (let pass = 0, gains = true; gains && pass < 6; pass++)
    gains = rows.map((_, r) => untangleRow(rows, r)).includes(true);
  placeSeats(rows.map((row) => row.flat()));
  const width = alignLeft(seats);
  families.forEach((family) => (family.dropX = dropPlace(family, seats)));
  return { width, height: stackRows(rows.map((row) => row.flat())) };
}

const underParents = (seat) => seat.birth && meanX(seat.birth.above);
const middleOf = (seats) => d3.mean(d3.extent(seats, (seat) => seat.x));
const overOffspring = (seat) => d3.mean(seat.matings, (family) => middleOf(family.below));
const twinSeats = (sibs) =>
  [...d3.group(sibs, (seat) => firstTwin(seat.individual)).values()].filter((seats) => seats.length > 1);
const familiesOf = (seats) => [...new Set(seats.flatMap((seat) => seat.matings))];

function sortBenches(rows, downward) {
  const [first, second] = downward ? [underParents, overOffspring] : [overOffspring, underParents];
  for (const row of downward ? rows : [...rows].reverse()) {
    const wanted = (bench) => d3.mean(bench, first) ?? d3.mean(bench, second) ?? meanX(bench);
    row.sort((a, b) => wanted(a) - wanted(b));
    spreadAbout(row.flat(), (seat) => wanted(seat.bench));
  }
}

// Moves each bench a few places, or turns it round, wherever that lessens the tangle. Says whether any moved.
function untangleRow(rows, r) {
  const near = () => rows.slice(Math.max(0, r - 1), r + 2);
  const start = tangle(near());
  let least = start;
  for (const bench of [...rows[r]]) {
    const from = rows[r].indexOf(bench);
    for (const to of d3.range(Math.max(0, from - 4), Math.min(rows[r].length, from + 5))) {
      for (const turns of bench.length > 1 ? [false, true] : [false]) {
        const before = rows[r];
        rows[r] = before.filter((other) => other !== bench);
        rows[r].splice(to, 0, turns ? bench.reverse() : bench);
        const tried = tangle(near());
        if (tried >= least) {
          rows[r] = before;
          if (turns) bench.reverse();
        }
        least = Math.min(least, tried);
      }
    }
  }
  return least < start;
}

// Crossings count most, then others who sit among sibs or between twins, and then a sire on the right of his mate.
function tangle(rows) {
  const seated = rows.map((row) => row.flat());
  seated.forEach((row) => row.forEach((seat, i) => (seat.place = i)));
  const place = (seat) => seat.place;
  return d3.sum(seated, (row, r) => {
    const families = familiesOf(row);
    const turned = d3.sum(families, ({ above }) => above[0].place > above.at(-1).place);
    if (r === seated.length - 1) return turned;
    const lines = families.flatMap(({ above, below }) => below.map((seat) => [d3.mean(above, place), seat.place]));
    const together = families.flatMap(({ below }) => [below, ...twinSeats(below)]);
    const among = d3.sum(together, (seats) => d3.max(seats, place) - d3.min(seats, place) + 1 - seats.length);
    return 100 * crossings(lines) + 10 * among + turned;
  });
}

// Packs offspring under their parents, and then brings parents over the middle of their offspring.
function placeSeats(rows) {
  const offCentre = (seat) => d3.mean(seat.matings, (family) => middleOf(family.below) - bestDrop(family));
  rows.forEach((row) => spreadAbout(row, () => 0));
  for (let pass = 0; pass < 8; pass++) {
    for (const row of rows.slice(1)) {
      spreadAbout(
        row,
        (seat) => underParents(seat) ?? d3.mean(seat.bench, underParents) ?? overOffspring(seat) ?? seat.x,
      );
    }
    for (const row of [...rows].reverse()) {
      spreadAbout(row, (seat) => overOffspring(seat) ?? seat.x);
      for (let step = 0; step < 30; step++) {
        spreadAbout(row, (seat) => seat.x + (offCentre(seat) ?? d3.mean(seat.birth?.below ?? [], offCentre) ?? 0));
      }
    }
  }
}

// The nearest place to the middle of the offspring that is between the parents' labels, or under a lone parent's.
function bestDrop({ above, below }) {
  const [left, right] = d3.sort(above, (seat) => seat.x);
  return right ? Math.max(left.x + left.room / 2, Math.min(right.x - right.room / 2, middleOf(below))) : left.x;
}

// A drop shifts a little to be in line with one of its own offspring, or to be out of line with another family's.
function dropPlace(family, seats) {
  const best = bestDrop(family);
  const own = family.below.map((seat) => seat.x).filter((x) => Math.abs(x - best) <= LINE_CLEARANCE);
  const others = seats.filter((seat) => seat.row === family.row + 1 && seat.birth && seat.birth !== family);
  const isClear = (x) => others.every((seat) => Math.abs(seat.x - x) >= LINE_CLEARANCE - 1);
  return [...own, best, best + LINE_CLEARANCE, best - LINE_CLEARANCE].find(isClear);
}

function stackRows(rows) {
  let top = 8;
  for (const row of rows) {
    row.forEach((seat) => (seat.y = top));
    const bottom = top + d3.max(row, (seat) => seat.height);
    const tracks = assignTracks(familiesOf(row));
    tracks.forEach((track, family) => (family.barY = bottom + 12 + TRACK * track));
    top = tracks.size ? bottom + 30 + TRACK * d3.max(tracks.values()) : bottom + 6;
  }
  return top;
}

const barOf = (family) => d3.extent([family.dropX, ...family.below.map((seat) => seat.x)]);

// Bars that would touch get different heights. That one goes on top which then crosses fewest lines.
function assignTracks(families) {
  const isOver = (family, x) => barOf(family)[0] <= x && x <= barOf(family)[1];
  const crossed = (upper, lower) => isOver(upper, lower.dropX) + d3.sum(upper.below, (seat) => isOver(lower, seat.x));
  const touch = (a, b) => barOf(a)[0] < barOf(b)[1] + 2 * TRACK && barOf(b)[0] < barOf(a)[1] + 2 * TRACK;
  const tracks = new Map();
  for (let rest = families; rest.length; rest = rest.filter((family) => !tracks.has(family))) {
    const next = d3.least(rest, (family) => d3.sum(rest, (other) => crossed(family, other) - crossed(other, family)));
    tracks.set(next, d3.max(tracks, ([other, track]) => (touch(next, other) ? track + 1 : 0)) ?? 0);
  }
  return tracks;
}
