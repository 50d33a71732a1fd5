// A grid of chances that can be sorted by any of its rows or columns. A large one is drawn a part at a time.
"use strict";

const GRID_PART = 60;
const GRID_SHADES = 6;
const GRID_ORDERS = ["as given", "lowest mean first", "highest mean first", "by name"];

// A side is {noun, names}. A measure is {name, chance(row, column), describe(row, column)}, by places in the sides.
function matingGrid(parent, sides, measures, firstMeasure) {
  const view = { sides: sides.map((side) => ({ ...side, order: 1, start: 0 })), measure: measures[firstMeasure] };
  const tools = parent.append("div").attr("class", "tools");
  const canvas = parent.append("div");
  view.change = (part, changes) => {
    Object.assign(part, changes);
    view.sides.forEach((side) => side.menu.property("selectedIndex", side.by === undefined ? side.order : -1));
    drawGrid(canvas.text(""), view);
  };
  const names = measures.map((measure) => measure.name);
  menu(tools, "Chance of", names, (i) => view.change(view, { measure: measures[i] }), firstMeasure);
  for (const side of view.sides) {
    const sort = (order) => view.change(side, { order, by: undefined, start: 0 });
    side.menu = menu(tools, `Order of the ${side.noun}s`, GRID_ORDERS, sort);
  }
  view.change(view, {});
}

// The places of one side's names, in the order that is chosen for it.
function gridOrder({ sides, measure }, s) {
  const { names, order, by } = sides[s];
  const places = d3.range(names.length);
  const chance = (own, other) => (s === 0 ? measure.chance(own, other) : measure.chance(other, own));
  if (by !== undefined) return d3.sort(places, (own) => chance(own, by));
  if (order === 0) return places;
  if (order === 3) return places.sort((a, b) => naturalOrder(names[a], names[b]));
  const means = places.map((own) => d3.mean(sides[1 - s].names, (_, other) => chance(own, other)));
  return d3.sort(places, (own) => (order === 1 ? means[own] : -means[own]));
}

// The shades differ in lightness, and so need no eye for colour. Small chances get steps of 1, 2 and 5.
function gridShades({ sides, measure }) {
  const [least, most] = d3.extent(
    sides[0].names.flatMap((_, row) => d3.extent(sides[1].names, (_, column) => measure.chance(row, column))),
  );
  const decades = d3.range(-12, 0).flatMap((power) => [1, 2, 5].map((step) => Number(`${step}e${power}`)));
  const breaks = (least > most / 4 ? d3.ticks(least, most, GRID_SHADES - 2) : decades)
    .filter((value) => value > least && value < most && most - least > 1e-12)
    .slice(1 - GRID_SHADES);
  const ends = [least, ...breaks, most].map((value) => (breaks.includes(value) ? value : d3.format(".4~r")(value)));
  const fills = d3.range(breaks.length + 1).map((i) => d3.interpolateYlGnBu(0.08 + (0.87 * i) / (breaks.length || 1)));
  return {
    // Rounding must not part chances that both lie on a break.
    fill: (chance) => fills[d3.bisectRight(breaks, chance * (1 + 1e-9))],
    legend: fills.map((fill, i) => ({
      text: `${ends[i]} to ${ends[i + 1]}`,
      draw: (group) => addBox(group, null, -7, -7, 14, 14).attr("fill", fill),
    })),
  };
}

function drawGrid(parent, view) {
  const { sides, measure } = view;
  const [rows, columns] = sides.map((side, s) => gridOrder(view, s).slice(side.start, side.start + GRID_PART));
  sides.forEach((_, s) => addGridParts(parent, view, s));
  const [left, top] = [rows, columns].map(
    (places, s) => 14 + d3.max(places, (place) => textWidth(shortened(sides[s].names[place], 24))),
  );
  const step = Math.max(16, Math.min(34, Math.floor(700 / Math.max(rows.length, columns.length))));
  const { fill, legend } = gridShades(view);
  const svg = figure(parent, `Chance of ${measure.name} by ${sides[0].noun} and ${sides[1].noun}`, {
    width: left + step * columns.length,
    height: top + step * rows.length,
    legend,
    caption:
      `The chance of ${measure.name}, with a row for each ${sides[0].noun} and a column for each ${sides[1].noun}. ` +
      "Point at a square for its figure, or choose a name to sort its mates.",
  });
  for (const [[y, row], [x, column]] of d3.cross(rows.entries(), columns.entries())) {
    addBox(svg, "mating", left + step * x, top + step * y, step - 1, step - 1)
      .attr("fill", fill(measure.chance(row, column)))
      .append("title")
      .text(measure.describe(row, column));
  }
  const middle = (i) => step * (i + 0.5) + 4;
  rows.forEach((row, y) => addGridName(svg, view, 0, row, translation(left - 6, top + middle(y))));
  columns.forEach((column, x) =>
    addGridName(svg, view, 1, column, `${translation(left + middle(x), top - 6)} rotate(-90)`),
  );
}

function addGridName(svg, view, s, place, transform) {
  const other = view.sides[1 - s];
  addText(svg, shortened(view.sides[s].names[place], 24), 0, 0, s === 0 ? "end" : "start")
    .attr("transform", transform)
    .attr("class", `label ${view.sides[s].noun}`)
    .classed("strong", other.by === place)
    .style("cursor", "pointer")
    .on("click", () => view.change(other, { by: place, start: 0 }));
}

function addGridParts(parent, view, s) {
  const side = view.sides[s];
  const { noun, names, start, by } = side;
  if (names.length <= GRID_PART && by === undefined) return;
  const range = `${whole(start + 1)} to ${whole(Math.min(names.length, start + GRID_PART))}`;
  const order = by === undefined ? "" : `, lowest with ${view.sides[1 - s].names[by]} first`;
  const line = remark(parent, `Drawn: ${range} of ${counted(names.length, noun)}${order}. `).classed("parts", true);
  if (names.length <= GRID_PART) return;
  const end = GRID_PART * Math.ceil(names.length / GRID_PART);
  const move = (kind, distance) => {
    view.change(side, { start: (start + distance) % end });
    parent.select(`.${kind}.${noun}`).node().focus();
  };
  button(line, "Previous", () => move("previous", end - GRID_PART)).classed(`previous ${noun}`, true);
  button(line, "Next", () => move("next", GRID_PART)).classed(`next ${noun}`, true);
}
