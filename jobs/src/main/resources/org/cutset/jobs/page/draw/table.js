// A table that can be sorted and searched.
"use strict";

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
