// Numbers and counts as people read them.
"use strict";

const whole = d3.format(",d");
const percent = d3.format(".1%");
const counted = (count, noun, nouns = noun + "s") => `${whole(count)} ${count === 1 ? noun : nouns}`;
const isOrAre = (count) => `${count === 0 ? "none" : whole(count)} ${count > 1 ? "are" : "is"}`;
const spacedOut = (camelCase) => camelCase.replace(/[A-Z]/g, (letter) => " " + letter.toLowerCase());
const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;
const isCertain = (chance) => chance > 1 - 1e-12;

function brief(value) {
  if (typeof value !== "number") return value ?? "";
  if (!Number.isFinite(value)) return value < 0 ? "−∞" : "∞";
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return whole(value);
  const size = Math.abs(value);
  return d3.format(size >= 1e6 || size < 1e-4 ? ".2~e" : size < 1 ? ".4f" : ",.4~r")(value);
}

// Rounding never makes a probability 0 or 1.
function probability(chance, digits = 4) {
  if (typeof chance !== "number") return "";
  if (chance === 0 || isCertain(chance)) return chance === 0 ? "0" : "1";
  const least = 10 ** -digits;
  if (chance < least / 2) return `<${least.toFixed(digits)}`;
  return chance >= 1 - least / 2 ? `>${(1 - least).toFixed(digits)}` : chance.toFixed(digits);
}

// Names differ at their ends, so it is the middle that goes.
function shortened(text, most) {
  const letters = [...text];
  if (letters.length <= most) return text;
  const start = Math.floor(most / 3);
  return [...letters.slice(0, start), "…", ...letters.slice(start + 1 - most)].join("");
}

// What a search compares: no case, no accents and no spare spaces.
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ").trim();
