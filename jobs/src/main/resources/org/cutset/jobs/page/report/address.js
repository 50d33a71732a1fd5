// The chosen individual, variable or case, which the address holds.
"use strict";

const addressKeys = () => new URLSearchParams(location.hash.slice(1));

function setAddress(key, value) {
  const keys = addressKeys();
  if (keys.get(key) === value) return;
  keys.set(key, value);
  history.pushState(null, "", `#${keys}`);
}

// Calls draw with the item that the address names, or else with the first; and again whenever another is chosen.
// For an unknown name, it says so and calls draw with nothing. Returns the function that chooses, by name.
function chooser(canvas, items, first, draw) {
  const show = () => {
    const name = addressKeys().get("id");
    canvas.text("");
    if (name !== null && !items.has(name)) {
      const text = `The address names “${name}”, which is not on this page. Search the table, and choose a row.`;
      canvas.append("p").attr("class", "notice").text(text);
    }
    draw(name === null ? first : items.get(name));
  };
  window.onhashchange = show;
  return {
    show,
    choose(name) {
      setAddress("id", name);
      show();
      for (const part of [canvas, canvas.select(".node.chosen")]) part.node()?.scrollIntoView({ block: "nearest" });
    },
  };
}
