// A network beside its table.
"use strict";

function networkView(marginals, headers, rows) {
  const network = data.network;
  const layout = section("Network").append("div").attr("class", "beside");
  const canvas = layout.append("div");
  const statesOf = (i) => [...(marginals.get(network.names[i]) ?? [])];
  const choose = chooser(network.names, network.observed[0] ?? rows[0]?.[0], (chosen, again) =>
    drawNetwork(canvas.text(""), network, chosen, statesOf, again),
  );
  table(layout.append("div"), "Probabilities", headers, rows, { onChoose: choose });
}
