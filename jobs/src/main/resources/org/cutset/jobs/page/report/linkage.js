// The pages of ibd.
"use strict";

function scoresPage() {
  const best = d3.greatest(result.scores, (score) => score.lod ?? -Infinity);
  const meaning =
    best.lod >= 3
      ? "That passes the usual threshold of 3 for linkage."
      : "That is under the usual threshold of 3 for linkage.";
  opening(
    "Location scores",
    `The highest LOD score is ${best.lod?.toFixed(2) ?? "minus infinity"}, ` +
      `at ${best.position} cM${best.chromosome ? " on chromosome " + best.chromosome : ""}. ${meaning}`,
  );
  const part = section("Along the map", "The dashed line is at 3. Scores below -5 are drawn at -5.");
  const height = (score) => Math.max(-5, score.lod ?? -5);
  for (const scores of d3.group(result.scores, (score) => `${score.chromosome} ${score.model}`).values()) {
    const label = ["LOD", scores[0].chromosome && "chromosome " + scores[0].chromosome, scores[0].model]
      .filter(Boolean)
      .join(", ");
    const { svg, x, y, line } = chart(
      part,
      scores.map((score) => score.position),
      [0, 3, ...scores.map(height)],
      { xLabel: "cM", yLabel: label },
    );
    line(
      x.domain().map((end) => [end, 3]),
      colours[5],
      1,
    ).attr("stroke-dasharray", "4 3");
    line(
      scores.map((score) => [score.position, height(score)]),
      colours[0],
    );
    svg
      .append("g")
      .selectAll("circle")
      .data(scores)
      .join("circle")
      .attr("r", 2.5)
      .attr("fill", colours[0])
      .attr("cx", (score) => x(score.position))
      .attr("cy", (score) => y(height(score)));
  }
  table(part, "Location scores", Object.keys(best), result.scores.map(Object.values));
}

function ibdPage() {
  if (result.scores) return scoresPage();
  const places = d3.groups(
    result.pairs,
    (pair) => `${pair.chromosome ? `chromosome ${pair.chromosome}, ` : ""}${pair.position} cM`,
  );
  const cut =
    result.pairs.length < result.allPairs
      ? ` This page holds ${whole(result.pairs.length)} of the ${whole(result.allPairs)} rows; ` +
        `choose others with --query or --at.`
      : "";
  opening(
    "Identity by descent",
    `What ${counted(places[0]?.[1].length ?? 0, "pair")} of individuals share at ` +
      `${counted(places.length, "position")}.${cut}`,
  );
  if (!places.length) return undefined;
  const part = section(
    "Sharing",
    "Kinship is the chance that a random gene of each is the same by descent; full colour is 0.5 or more. " +
      "p0, p1 and p2 are the chances of sharing so many genes.",
  );
  const show = (place) => {
    heatMap(layout.text("").append("div"), places[place][1]);
    const keys = Object.keys(result.pairs[0]).filter((key) => key !== "chromosome" && key !== "position");
    table(
      layout.append("div"),
      "Sharing",
      keys,
      places[place][1].map((pair) => keys.map((key) => pair[key])),
      { sortBy: 2 },
    );
  };
  menu(
    part,
    "At",
    places.map((place) => place[0]),
    show,
  );
  const layout = part.append("div").attr("class", "beside");
  return show(0);
}
