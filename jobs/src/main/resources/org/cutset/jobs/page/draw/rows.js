// Ordering and spacing nodes that stand in rows.
"use strict";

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
