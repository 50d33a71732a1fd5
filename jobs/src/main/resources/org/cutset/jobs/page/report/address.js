// The chosen individual or variable, which the address holds.
"use strict";

// Draws about one item, first the one that the address names, and again whenever another is chosen.
function chooser(names, first, draw) {
  const positions = new Map(names.map((name, i) => [name, i]));
  let chosen = positions.get(new URLSearchParams(location.hash.slice(1)).get("id")) ?? positions.get(first) ?? 0;
  const choose = (name) => draw((chosen = positions.get(name) ?? chosen), choose);
  choose();
  return choose;
}
