// The page of impute.
"use strict";

function imputePage() {
  const hidden = result.holdout;
  opening(
    "Panel quality",
    `${counted(result.individuals, "individual")} were imputed at ` +
      `${counted(result.markers.length, "marker")} from ${whole(result.typed.length)} who were typed. ` +
      `The genotypes contradict ${counted(result.contradictedParents.length, "parent")}.` +
      (hidden
        ? ` Of the calls that were held out, ${percent(hidden.concordance)} came back, ` +
          `with a correlation of ${hidden.correlation.toFixed(2)}.`
        : ""),
  );
  const charts = section("Markers").append("div").attr("class", "charts");
  histogram(
    charts,
    result.markers.map((marker) => marker.frequency),
    "frequency in founders",
    "markers",
  );
  histogram(
    charts,
    result.markers.map((marker) => marker.expectedErrors),
    "expected typing errors",
    "markers",
  );
  if (result.contradictedParents.length)
    tableSection(
      "Contradicted parents",
      "",
      ["id", "parent", "role", "conflicts", "markers compared"],
      result.contradictedParents.map(Object.values),
    );
  const layout = section("Likely typing errors").append("div").attr("class", "charts");
  table(
    layout.append("div"),
    "Markers",
    ["marker", "frequency", "calls", "expected errors"],
    result.markers.map((one) => [one.name, one.frequency, one.calls, one.expectedErrors]),
    { sortBy: 3 },
  );
  table(
    layout.append("div"),
    "Individuals",
    ["individual", "calls", "expected errors"],
    result.typed.map(Object.values),
    {
      sortBy: 2,
    },
  );
  const skipped = Object.entries(result.skipped).flatMap(([reason, names]) => names.map((name) => [name, reason]));
  if (skipped.length) tableSection("Skipped markers", "", ["marker", "reason"], skipped);
}
