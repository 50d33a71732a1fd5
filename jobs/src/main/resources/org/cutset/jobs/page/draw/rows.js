// Ordering and spacing nodes that stand in rows.
"use strict";

// Puts nodes in rows below their parents, each near its relatives. Gives each its row, and its place in units of one
// node.
function arrange(nodes, parentsOf, keepsMatesTogether) {
  const at = new Map(nodes.map((node, i) => [node, { row: 0, x: i, room: 1, parents: [], children: [] }]));
  const spots = [...at.values()];
  at.forEach((spot, node) => {
    spot.parents = [...new Set(parentsOf(node))].filter((parent) => at.has(parent)).map((parent) => at.get(parent));
    spot.parents.forEach((parent) => parent.children.push(spot));
  });
  for (let pass = 0; pass < nodes.length; pass++) {
    spots.forEach((spot) => {
      spot.row = d3.max(spot.parents, (parent) => parent.row + 1) ?? 0;
    });
  }
  spots
    .filter((spot) => !spot.parents.length && spot.children.length)
    .forEach((spot) => {
      spot.row = d3.min(spot.children, (child) => child.row) - 1;
    });
  const rows = d3.sort(d3.group(spots, (spot) => spot.row).values(), (row) => row[0].row);
  const meanPlace = (some) => d3.mean(some, (spot) => spot.x);
  for (let pass = 0; pass < 13; pass++) {
    for (const row of pass % 2 ? [...rows].reverse() : rows) {
      row.forEach((spot) => {
        spot.wanted = meanPlace(pass % 2 ? spot.children : spot.parents) ?? meanPlace(spot.children) ?? spot.x;
      });
      if (keepsMatesTogether) orderFamilies(row);
      else row.sort((a, b) => a.wanted - b.wanted);
      spread(row);
    }
  }
  const left = d3.min(spots, (spot) => spot.x);
  spots.forEach((spot) => {
    spot.x -= left;
  });
  return at;
}

// Sibs stand together under their parents, and one who married in stands beside its mate, on the outer side.
function orderFamilies(row) {
  const mateOf = (spot) =>
    spot.children.flatMap((child) => child.parents).find((other) => other.row === spot.row && other.parents.length);
  const amongMates = (spot) =>
    d3.mean(
      spot.children.flatMap((child) => child.parents.filter((other) => other !== spot)),
      (mate) => mate.x,
    ) ?? spot.x;
  const own = (spot) =>
    spot.parents.length ? d3.mean(spot.parents, (parent) => parent.x) + 1e-3 * amongMates(spot) : spot.wanted;
  const middle = d3.mean(
    row.filter((spot) => spot.parents.length),
    (spot) => spot.x,
  );
  for (const spot of row) {
    const mate = spot.parents.length ? undefined : mateOf(spot);
    spot.rank = mate ? own(mate) + (mate.x < middle ? -1e-5 : 1e-5) : own(spot);
    if (mate) spot.wanted = mate.wanted;
  }
  row.sort((a, b) => a.rank - b.rank);
}

// Sets each x of a row as near to its `wanted` as the order and everyone's `room` allow, by pooling adjacent violators.
function spread(row) {
  const packed = d3.cumsum(row, (item, i) => (i ? (item.room + row[i - 1].room) / 2 : 0));
  const pools = [];
  row.forEach((item, i) => {
    const pool = { sum: item.wanted - packed[i], count: 1 };
    while (pools.length && pools.at(-1).sum / pools.at(-1).count > pool.sum / pool.count) {
      const last = pools.pop();
      pool.sum += last.sum;
      pool.count += last.count;
    }
    pools.push(pool);
  });
  const shifts = pools.flatMap((pool) => Array(pool.count).fill(pool.sum / pool.count));
  row.forEach((item, i) => (item.x = shifts[i] + packed[i]));
}

function spreadAbout(row, wanted) {
  row.forEach((item) => (item.wanted = wanted(item)));
  spread(row);
}

const meanX = (items) => d3.mean(items, (item) => item.x);
const rowsOf = (items) => d3.sort(d3.group(items, (item) => item.row).values(), (row) => row[0].row);

// Of lines between two rows, each given as its place above and its place below.
function crossings(lines) {
  let count = 0;
  for (const a of lines) for (const b of lines) if (a[0] < b[0] && a[1] > b[1]) count++;
  return count;
}

// Moves all so that they start at 0, and returns the width that they take.
function alignLeft(items) {
  const left = d3.min(items, (item) => item.x - item.room / 2);
  items.forEach((item) => (item.x -= left));
  return d3.max(items, (item) => item.x + item.room / 2);
}
