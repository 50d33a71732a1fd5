// Numbers and counts as people read them.
"use strict";

const whole = d3.format(",d");
const percent = d3.format(".1%");
const counted = (count, noun, nouns = noun + "s") => `${whole(count)} ${count === 1 ? noun : nouns}`;

function brief(value) {
  if (typeof value !== "number") return value ?? "";
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return whole(value);
  return d3.format(Math.abs(value) >= 1e6 || Math.abs(value) < 1e-4 ? ".2~e" : Math.abs(value) < 1 ? ".4f" : ",.4~r")(
    value,
  );
}

const shortened = (text, most) => (text.length > most ? text.slice(0, most - 1) + "…" : text);
