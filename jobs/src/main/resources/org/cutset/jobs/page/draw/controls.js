// Menus, buttons and remarks. Users' text enters the page only through text(), so it is never markup.
"use strict";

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
