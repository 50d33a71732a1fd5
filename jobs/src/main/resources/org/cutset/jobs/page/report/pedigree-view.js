// A pedigree with its table.
"use strict";

const WHOLE_PEDIGREE = 45;
const LARGEST_WHOLE_PEDIGREE = 120;

// The results are {values, columns, shadings, isCarrier}: a Map from IDs to values, columns that each have
// value(value), and whether a value shows a certain carrier.
function pedigreeView(herd, results) {
  const isSmall = data.pedigree.ids.length <= WHOLE_PEDIGREE;
  const view = { herd, ...results, shading: results.shadings[0], isWhole: isSmall, lot: 0 };
  const layout = section("Pedigree").append("div").classed("beside", isSmall);
  const left = layout.append("div");
  addPedigreeMenus(left.append("div").attr("class", "tools"), view);
  view.canvas = left.append("div");
  const listed = listedIndividuals(view, isSmall);
  const first = isSmall ? undefined : firstToDraw(view, listed);
  Object.assign(
    view,
    chooser(view.canvas, herd, first, (chosen) => showPedigree(view, chosen)),
  );
  view.listing = individualsTable(layout.append("div"), view, listed);
  view.show();
  return view;
}

function addPedigreeMenus(tools, view) {
  const change = (changed) => Object.assign(view, changed).show();
  if (view.shadings.length > 1) {
    menu(
      tools,
      "Shade by",
      view.shadings.map((shading) => shading.label),
      (i) => change({ shading: view.shadings[i] }),
    );
  }
  if (view.herd.size > 15 && view.herd.size <= LARGEST_WHOLE_PEDIGREE) {
    menu(tools, "Draw", ["everyone", "close relatives"], (i) => change({ isWhole: i === 0 }), view.isWhole ? 0 : 1);
  }
}

// Those with results, in the order that was asked for. Failing that, a long list starts with the darkest.
function listedIndividuals({ herd, values, shading }, isSmall) {
  const listed = (data.rows ?? [...values.keys()])
    .map((id) => herd.get(id))
    .filter((one) => values.has(one.id) && isBorn(one));
  const darkness = (one) => +shading.shade(values.get(one.id)).toFixed(12);
  return data.rows || isSmall
    ? listed
    : d3.sort(
        listed,
        (one) => -darkness(one),
        (one) => !isAffected(one),
      );
}

const firstToDraw = ({ herd, values }, listed) => listed[0] ?? herd.get(values.keys().next().value);

function lookUnder({ values, shading, isCarrier }) {
  return ({ id }) => {
    const value = values.get(id);
    return value === undefined
      ? {}
      : { shade: shading.shade(value), words: shading.words(value), isCarrier: isCarrier?.(value) };
  };
}

function showPedigree(view, named) {
  const chosen = named ?? (view.isWhole || addressKeys().has("id") ? undefined : view.herd.values().next().value);
  if (chosen !== view.chosen) Object.assign(view, { chosen, lot: 0 });
  view.listing.mark(chosen?.id);
  const lots = chosen && !view.isWhole ? lotsOfOffspring(chosen) : undefined;
  if (chosen) showCard(view, lots);
  else if (!view.isWhole) return;
  drawPedigree(view.canvas, lots ? closeKin(chosen, lots[view.lot]) : view.herd.values(), {
    lookOf: lookUnder(view),
    shading: view.shading,
    chosen,
    choose: view.choose,
    caption: lots && `Close relatives of ${chosen.name}, who is highlighted. A “+” counts further offspring.`,
  });
}

function showCard(view, lots) {
  const { chosen, values, canvas } = view;
  const fact = ({ header, value, format = brief }, of) => format(value(of)) && `${header}: ${format(value(of))}`;
  const known = [...identityColumns().filter((column) => column.isKept), ...observationColumns()];
  const facts = [
    ...(values.has(chosen.id)
      ? view.columns.map((column) => fact(column, values.get(chosen.id)))
      : ["No result on this page"]),
    ...known.map((column) => fact(column, chosen)),
  ];
  const keepingFocus = (selector) => canvas.select(selector).node().focus({ preventScroll: true });
  const draw = (lot, selector) => {
    Object.assign(view, { lot }).show();
    keepingFocus(selector);
  };
  drawCard(canvas, chosen, facts.filter(Boolean), lots && { lots, drawn: view.lot, draw }, (id) => {
    view.choose(id);
    keepingFocus(".card");
  });
  extendCard?.(canvas.select(".card"), chosen);
}

function individualsTable(parent, view, listed) {
  const { herd, values, columns, choose } = view;
  const [identity, observed] = [identityColumns(), observationColumns().filter((column) => listed.some(column.value))];
  const cells = (some, of) => some.map((column) => column.value(of));
  const rows = listed.map((one) => [
    ...cells(identity, one),
    ...cells(columns, values.get(one.id)),
    ...cells(observed, one),
  ]);
  const order = data.sortedBy ?? (data.pedigree.ids.length > WHOLE_PEDIGREE && view.shading.label);
  if (order && rows.length > 1) remark(parent, `The table starts in the order of ${order}, largest first.`);
  const others = [...herd.values()].filter((one) => !values.has(one.id) || one.isPlanned);
  const unlisted = (text) => {
    const hasRow = listed.some((one) => one.id === text || one.name === text);
    return hasRow ? undefined : others.find((one) => one.id === text || one.name === text)?.id;
  };
  return table(parent, "Individuals", [...identity, ...columns, ...observed], rows, {
    onChoose: choose,
    names: data.labels ? 2 : 1,
    unlisted,
  });
}
