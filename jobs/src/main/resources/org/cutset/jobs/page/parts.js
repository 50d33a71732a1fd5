// Tables and charts. Users' text enters the page only through text(), so it is never markup.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const result = data.result;
const main = d3.select("main");
const whole = d3.format(",d");
const percent = d3.format(".1%");
const colours = ["#3f8fd9", "#e08a2e", "#3fa56b", "#c75a9a", "#8c78d6", "#8a9099"];
const entries = (object) => new Map(Object.entries(object ?? {}));
const counted = (count, noun, nouns = noun + "s") => `${whole(count)} ${count === 1 ? noun : nouns}`;

function brief(value) {
  if (typeof value !== "number") return value ?? "";
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return whole(value);
  return d3.format(Math.abs(value) >= 1e6 || Math.abs(value) < 1e-4 ? ".2~e" : Math.abs(value) < 1 ? ".4f" : ",.4~r")(
    value,
  );
}

function section(title, caption) {
  const part = main.append("section");
  part.append("h2").text(title);
  if (caption) part.append("p").attr("class", "faint").text(caption);
  return part;
}

function menu(parent, label, options, onChange, chosen = 0) {
  const select = parent
    .append("label")
    .text(label + " ")
    .append("select");
  select
    .selectAll("option")
    .data(options)
    .join("option")
    .text((option) => option);
  select.property("selectedIndex", chosen).on("change", () => onChange(select.property("selectedIndex")));
}

// Only the first rows are in the document, so that 100,000 stay quick to sort and search.
function table(parent, headers, rows, { onChoose, sortBy } = {}) {
  const view = { column: sortBy, descending: true, search: "", shown: 100 };
  if (rows.length > 12) {
    parent
      .append("input")
      .attr("type", "search")
      .attr("placeholder", "Search")
      .attr("aria-label", "Search")
      .on("input", (event) => update({ search: event.target.value.toLowerCase(), shown: 100 }));
  }
  const grid = parent.append("div").attr("class", "scroll").append("table");
  const numeric = headers.map((_, c) => rows.some((row) => typeof row[c] === "number"));
  const heads = grid.append("thead").append("tr").selectAll("th").data(d3.range(headers.length)).join("th");
  heads
    .classed("number", (c) => numeric[c])
    .append("button")
    .text((c) => headers[c])
    .on("click", (_, c) => update({ column: c, descending: view.column === c ? !view.descending : numeric[c] }));
  const body = grid.append("tbody");
  const rest = parent.append("p").attr("class", "faint");
  const byText = new Intl.Collator("en", { numeric: true }).compare;

  function update(change) {
    const { column, descending, search, shown } = Object.assign(view, change);
    const found = rows.filter(
      (row) => !search || row.some((cell) => typeof cell === "string" && cell.toLowerCase().includes(search)),
    );
    const order = numeric[column] ? (a, b) => (a ?? -1e308) - (b ?? -1e308) : byText;
    if (column !== undefined) found.sort((a, b) => (descending ? -1 : 1) * order(a[column], b[column]));
    heads.attr("aria-sort", (c) => (c !== column ? null : descending ? "descending" : "ascending"));
    body.selectAll("tr").remove();
    for (const row of found.slice(0, shown)) {
      const line = body.append("tr");
      row.forEach((value, c) => {
        const cell = line.append("td").classed("number", numeric[c]).classed("word", !/\s/.test(row[c]));
        (onChoose && c === 0 ? cell.append("button").on("click", () => onChoose(value)) : cell).text(brief(value));
      });
    }
    rest.text(found.length > shown ? `${whole(shown)} of ${whole(found.length)} rows. ` : "");
    if (found.length > shown)
      rest
        .append("button")
        .attr("class", "more")
        .text("Show more")
        .on("click", () => update({ shown: 4 * shown }));
  }
  update({});
}

// A drawing shrinks to fit, but not below the size at which it can be read; then it scrolls.
function drawing(parent, width, height, label) {
  return parent
    .append("div")
    .attr("class", "scroll")
    .append("svg")
    .attr("viewBox", [0, 0, width, height])
    .attr("role", "img")
    .attr("aria-label", label)
    .style("max-width", `${width}px`)
    .style("min-width", `${0.62 * width}px`);
}

function chart(parent, xs, ys, { xLabel, yLabel, scale = d3.scaleLinear, height = 230 }) {
  const svg = parent
    .append("svg")
    .attr("class", "chart")
    .attr("viewBox", [0, 0, 480, height])
    .attr("role", "img")
    .attr("aria-label", yLabel);
  const x = scale(d3.extent(xs), [52, 465]).nice();
  const y = scale(d3.extent(ys), [height - 38, 24]).nice();
  const format = scale === d3.scaleLog ? "~g" : undefined;
  svg
    .append("g")
    .attr("transform", `translate(0,${height - 38})`)
    .call(d3.axisBottom(x).ticks(6, format));
  svg.append("g").attr("transform", "translate(52,0)").call(d3.axisLeft(y).ticks(4, format));
  svg
    .append("text")
    .attr("x", 465)
    .attr("y", height - 5)
    .attr("text-anchor", "end")
    .text(xLabel);
  svg.append("text").attr("y", 13).text(yLabel);
  const line = (points, colour, width = 1.8) =>
    svg
      .append("path")
      .attr("fill", "none")
      .attr("stroke", colour)
      .attr("stroke-width", width)
      .attr(
        "d",
        d3.line(
          (point) => x(point[0]),
          (point) => y(point[1]),
        )(points),
      );
  return { svg, x, y, line };
}

function histogram(parent, values, xLabel, yLabel) {
  const bins = d3.bin().thresholds(25)(values);
  const { svg, x, y } = chart(
    parent,
    bins.flatMap((bin) => [bin.x0, bin.x1]),
    [0, ...bins.map((bin) => bin.length)],
    { xLabel, yLabel },
  );
  svg
    .append("g")
    .selectAll("rect")
    .data(bins)
    .join("rect")
    .attr("class", "shade")
    .attr("x", (bin) => x(bin.x0) + 0.5)
    .attr("width", (bin) => Math.max(2, x(bin.x1) - x(bin.x0) - 1))
    .attr("y", (bin) => y(bin.length))
    .attr("height", (bin) => y(0) - y(bin.length));
}

const shortened = (text, most) => (text.length > most ? text.slice(0, most - 1) + "…" : text);

// Draws about one item, first the one that the address names, and again whenever another is chosen.
function chooser(names, first, draw) {
  const positions = new Map(names.map((name, i) => [name, i]));
  let chosen = positions.get(new URLSearchParams(location.hash.slice(1)).get("id")) ?? positions.get(first) ?? 0;
  const choose = (name) => draw((chosen = positions.get(name) ?? chosen), choose);
  choose();
  return choose;
}

// Puts nodes in rows below their parents, each near its relatives. Gives each its row, and its place in units of one
// node.
function arrange(nodes, parentsOf, keepsMatesTogether) {
  const at = new Map(nodes.map((node, i) => [node, { row: 0, x: i, parents: [], children: [] }]));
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

// The places nearest to those wanted that are at least 1 apart, by pooling adjacent violators.
function spread(row) {
  const pools = [];
  row.forEach((spot, i) => {
    const pool = { sum: spot.wanted - i, count: 1 };
    while (pools.length && pools.at(-1).sum / pools.at(-1).count > pool.sum / pool.count) {
      const last = pools.pop();
      pool.sum += last.sum;
      pool.count += last.count;
    }
    pools.push(pool);
  });
  pools
    .flatMap((pool) => Array(pool.count).fill(pool.sum / pool.count))
    .forEach((place, i) => {
      row[i].x = place + i;
    });
}
