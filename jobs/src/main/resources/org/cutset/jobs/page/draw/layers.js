// Lays a directed graph out in layers, after Sugiyama, Tagawa and Toda (1981). An edge crosses a layer only in a lane
// of its own, and moves sideways only between layers, so it never passes behind a node.
"use strict";

const LANE_ROOM = 14;
const ARROW_LENGTH = 7;

// sizeOf(node) gives {width, height, inlet}, where inlet is the width at its top on which arrows may end.
// Returns the size, a box for each node with x at its middle and y at its top, and the edges.
function layOutLayers(nodes, parentsOf, sizeOf) {
  const boxes = new Map(nodes.map((node) => [node, { ...sizeOf(node), above: [], below: [] }]));
  boxes.forEach((box) => (box.room = box.width + 18));
  const edges = nodes.flatMap((to) =>
    [...new Set(parentsOf(to))]
      .filter((from) => boxes.has(from))
      .map((from) => ({ from, to, stops: [boxes.get(from), boxes.get(to)] })),
  );
  assignLayers(
    [...boxes.values()],
    edges.map((edge) => edge.stops),
  );
  const lanes = addLanes(edges);
  const layers = rowsOf([...boxes.values(), ...lanes]);
  orderLayers(layers);
  for (let pass = 0; pass < 9; pass++) sweepLayers(layers, pass, false);
  return { boxes, edges, width: alignLeft(layers.flat()), height: stackLayers(layers) };
}

// Each stands below all its parents, and as near to its children as it can if that shortens the edges.
function assignLayers(boxes, links) {
  const [into, outOf] = [1, 0].map((end) => d3.group(links, (link) => link[end]));
  const rowOf = (box) => (box.row ??= d3.max(into.get(box) ?? [], ([parent]) => rowOf(parent) + 1) ?? 0);
  boxes.forEach(rowOf);
  for (const box of d3.sort(boxes, (one) => -one.row)) {
    const children = outOf.get(box) ?? [];
    if (children.length && children.length >= (into.get(box)?.length ?? 0)) {
      box.row = d3.min(children, ([, child]) => child.row) - 1;
    }
  }
}

// The long edges from one node share their lanes.
function addLanes(edges) {
  const lanes = [];
  for (const edge of edges) {
    const target = edge.stops.pop();
    while (edge.stops.at(-1).row < target.row - 1) {
      const last = edge.stops.at(-1);
      if (!last.lane) {
        last.lane = { row: last.row + 1, width: 0, height: 0, room: LANE_ROOM, above: [last], below: [] };
        last.below.push(last.lane);
        lanes.push(last.lane);
      }
      edge.stops.push(last.lane);
    }
    edge.stops.at(-1).below.push(target);
    target.above.push(edge.stops.at(-1));
    edge.stops.push(target);
  }
  return lanes;
}

// Keeps the order with the fewest crossings that any sweep finds.
function orderLayers(layers) {
  layers.forEach((layer) => spreadAbout(layer, () => 0));
  let best = { count: Infinity };
  for (let pass = 0; pass < 24; pass++) {
    sweepLayers(layers, pass, true);
    const count = d3.sum(layers, (layer) =>
      crossings(layer.flatMap((box) => box.below.map((next) => [box.x, next.x]))),
    );
    if (count < best.count) best = { count, places: new Map(layers.flat().map((box) => [box, box.x])) };
  }
  best.places.forEach((x, box) => (box.x = x));
  layers.forEach((layer) => layer.sort((a, b) => a.x - b.x));
}

// Moves each toward its neighbours: on even passes those above, and on odd ones those below.
function sweepLayers(layers, pass, mayReorder) {
  for (const layer of pass % 2 ? [...layers].reverse() : layers) {
    const wanted = (box) => meanX(pass % 2 ? box.below : box.above) ?? meanX([...box.above, ...box.below]) ?? box.x;
    if (mayReorder) layer.sort((a, b) => wanted(a) - wanted(b));
    spreadAbout(layer, wanted);
  }
}

// The space under a layer grows with the widest step across it, so that edges stay steep enough to follow.
function stackLayers(layers) {
  let top = 4;
  for (const layer of layers) {
    const bottom = top + d3.max(layer, (box) => box.height);
    layer.forEach((box) => Object.assign(box, { y: top, bottom }));
    const step = d3.max(layer, (box) => d3.max(box.below, (next) => Math.abs(next.x - box.x))) ?? 0;
    top = bottom + Math.min(110, 30 + step / 9);
  }
  return layers.at(-1)[0].bottom + 4;
}

function drawArrow(parent, { stops }) {
  const [source, before, target] = [stops[0], stops.at(-2), stops.at(-1)];
  const arrivals = d3.sort(target.above, (box) => box.x);
  const tip = target.x + target.inlet * ((arrivals.indexOf(before) + 0.5) / arrivals.length - 0.5);
  let path = `M${source.x},${source.y + source.height}`;
  for (const [from, to] of d3.pairs(stops)) {
    const [x, y] = to === target ? [tip, to.y - ARROW_LENGTH] : [to.x, to.y];
    const middle = (from.bottom + y) / 2;
    path += `V${from.bottom}C${from.x},${middle} ${x},${middle} ${x},${y}`;
  }
  addPath(parent, "link", path);
  addPath(parent, "arrowhead", `M${tip},${target.y}l-3,${-ARROW_LENGTH}h6z`);
}
