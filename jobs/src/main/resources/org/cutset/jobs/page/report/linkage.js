// The pages of ibd.
"use strict";

const LOD_THRESHOLD = 3;
const LOWEST_LOD = -5;

function ibdPage() {
  if (result.scores) scoresPage();
  else sharingPage();
  if (result.dropped.length) {
    const rows = result.dropped.map((conflict) => [conflict.marker, conflict.message]);
    tableSection("Dropped as inconsistent", "", ["marker", "conflict"], rows).classed("messages", true);
  }
}

function scoresPage() {
  const scores = result.scores.map((score) => ({ ...score, lod: score.lod ?? -Infinity }));
  const best = d3.greatest(scores, (score) => score.lod);
  opening("Location scores", describePeak(best));
  const part = section("Along the map");
  const charts = part.append("div").attr("class", "charts");
  d3.group(scores, (score) => `${score.chromosome} ${score.model}`).forEach((some) => scoreChart(charts, some));
  table(part, "Location scores", Object.keys(best).map(spacedOut), scores.map(Object.values));
}

function describePeak({ lod, position, chromosome, model }) {
  if (lod === -Infinity) return "The LOD score is minus infinity at every position.";
  return (
    `The highest LOD score is ${lod.toFixed(2)}, at ${position} cM` +
    (chromosome ? ` on chromosome ${chromosome}` : "") +
    (model ? `, under the model ${model}. ` : ". ") +
    `That ${lod >= LOD_THRESHOLD ? "passes" : "is under"} the usual threshold of ${LOD_THRESHOLD} for linkage.`
  );
}

function scoreChart(parent, scores) {
  const { chromosome, model } = scores[0];
  const points = scores.map((score) => [score.position, Math.max(LOWEST_LOD, score.lod)]);
  const isCut = (score) => score.lod < LOWEST_LOD;
  const cutMark = (group, x, y) => addPath(group, "estimate", `M${x - 4},${y - 3}h8l-4,7z`);
  const cutEntry = { text: `below ${brief(LOWEST_LOD)}`, draw: (group) => cutMark(group, 0, 0) };
  const plot = chart(
    parent,
    points.map((point) => point[0]),
    [0, LOD_THRESHOLD, ...points.map((point) => point[1])],
    {
      xLabel: "cM",
      yLabel: ["LOD", chromosome && `chromosome ${chromosome}`, model].filter(Boolean).join(", "),
      legend: [guideEntry("the usual threshold"), ...(scores.some(isCut) ? [cutEntry] : [])],
    },
  );
  plot.guide(plot.x.domain().map((end) => [end, LOD_THRESHOLD]));
  plot.line(points, colours[0]);
  points.forEach(([x, y], i) => (isCut(scores[i]) ? cutMark(plot.svg, plot.x(x), plot.y(y)) : plot.dot([x, y], 2.5)));
}

function sharingPage() {
  const placeOf = (pair) => `${pair.chromosome ? `chromosome ${pair.chromosome}, ` : ""}${pair.position} cM`;
  const places = d3.groups(result.pairs, placeOf);
  opening("Identity by descent", [
    `The sharing of ${counted(places[0]?.[1].length ?? 0, "pair")} of individuals at ` +
      `${counted(places.length, "position")}.`,
    result.pairs.length < result.allPairs &&
      `This page holds ${whole(result.pairs.length)} of the ${whole(result.allPairs)} rows; ` +
        "choose others with --query or --at.",
  ]);
  if (!places.length) return;
  const part = section(
    "Sharing",
    "Kinship is the chance that a random gene of each is the same by descent. " +
      "p0, p1 and p2 are the chances of sharing so many genes.",
  );
  const show = (place) => showSharing(layout.text(""), ...places[place]);
  menu(
    part.append("div").attr("class", "tools"),
    "At",
    places.map((place) => place[0]),
    show,
  );
  const layout = part.append("div").attr("class", "beside");
  show(0);
}

function showSharing(parent, place, pairs) {
  heatMap(parent.append("div"), pairs, place);
  const keys = Object.keys(pairs[0]).filter((key) => key !== "chromosome" && key !== "position");
  const rows = pairs.map((pair) => keys.map((key) => pair[key]));
  const headers = keys.map((key) => (key === "standardError" ? "standard error of kinship" : key));
  table(parent.append("div"), `Sharing at ${place}`, headers, rows, { names: 2, sortBy: 2 });
}
