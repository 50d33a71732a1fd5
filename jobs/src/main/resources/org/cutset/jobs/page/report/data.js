// The data that the page holds. Only the scripts of this folder read them.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const result = data.result;
const main = d3.select("main");
const entries = (object) => new Map(Object.entries(object ?? {}));

// Keys that look like numbers lose their order in an object, so the model's own is put back.
function inOrder(object) {
  const found = entries(object);
  const names = new Set([...(data.pedigree?.ids ?? data.network?.names ?? []), ...found.keys()]);
  return new Map([...names].filter((name) => found.has(name)).map((name) => [name, found.get(name)]));
}

const distributions = (object) => new Map([...inOrder(object)].map(([name, states]) => [name, entries(states)]));
