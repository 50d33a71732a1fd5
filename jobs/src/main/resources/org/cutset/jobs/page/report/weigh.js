// The page of weigh.
"use strict";

const MOST_DRAWN_MARKERS = 60;

function weighPage() {
  const rivals = result.hypothesisOrder.map((name) => ({
    name,
    ...result.hypotheses[name],
    errors: result.standardErrors?.[name],
  }));
  if (result.question === "cosegregation") opening("Cosegregation", describeCosegregation(rivals[0]));
  else opening("Rivals weighed", [describeFavourite(rivals), ...rivals.filter(isExcluded).map(describeExclusion)]);
  listHypotheses(rivals);
  if (result.markerOrder.length) showMarkers(rivals);
  else drawWholeRatios(rivals);
  for (const { name, fit, parameters } of rivals) if (fit) estimatesSections(fit, `Estimates for ${name}`, parameters);
}

const isExcluded = (rival) => rival.logLikelihood === null;

// The logarithm of a ratio in which either likelihood may be 0.
const logOfRatio = (log, isZero, isOverZero) => log ?? (isZero ? -Infinity : 0) + (isOverZero ? Infinity : 0);

function describeCosegregation(causal) {
  if (isExcluded(causal)) return "The Bayes factor is 0: under this model, the variant cannot be the cause.";
  const side = causal.log10Ratio > 1e-9 ? "the causal" : causal.log10Ratio < -1e-9 ? "the neutral" : "neither";
  return `The Bayes factor is ${ratioText(causal.log10Ratio)}, which favours ${side} hypothesis.`;
}

function describeFavourite(rivals) {
  const [best, next] = d3.sort(
    rivals.filter((rival) => !isExcluded(rival)),
    (rival) => -rival.logLikelihood,
  );
  if (!next) return `Only ${best.name} can explain the data.`;
  const log = (best.logLikelihood - next.logLikelihood) / Math.LN10;
  if (log < 1e-9) return `The data cannot tell ${best.name} from ${next.name}.`;
  return `The data are ${ratioText(log)} times as likely under ${best.name} as under ${next.name}, which comes next.`;
}

function describeExclusion({ name, conflicts }) {
  const markers = conflicts.length > 5 ? counted(conflicts.length, "marker") : conflicts.join(", ");
  return conflicts.length ? `${name} is excluded by ${markers}.` : `The data are impossible under ${name}.`;
}

function listHypotheses(rivals) {
  const possible = rivals.filter((rival) => !isExcluded(rival));
  const chance = (value) => (possible.length > 1 && isCertain(value) ? ">0.9999" : probability(value));
  const figures = [
    ["logLikelihood", { header: "log-likelihood", format: (value) => (value === null ? "impossible" : brief(value)) }],
    ["log10Ratio", { header: "log10 ratio" }],
    ["posterior", { header: "posterior", format: chance }],
  ];
  const withError = (value, error) => (result.standardErrors ? [value, error] : [value]);
  const valueOf = (rival, key) => (key === "posterior" && !isExcluded(rival) ? rival[key] || 1e-300 : rival[key]);
  tableSection(
    "Hypotheses",
    `Each ratio is against ${result.against}. The posteriors assume that all were equally likely beforehand.`,
    ["hypothesis", ...figures.flatMap(([, column]) => withError(column, `s.e. of ${column.header}`))],
    rivals.map((one) => [one.name, ...figures.flatMap(([key]) => withError(valueOf(one, key), one.errors?.[key]))]),
  );
}

function drawWholeRatios(rivals) {
  const ratios = rivals.slice(0, -1).map((rival) => ({
    name: rival.name,
    log: logOfRatio(rival.log10Ratio, isExcluded(rival), isExcluded(rivals.at(-1))),
    error: rival.errors?.log10Ratio,
  }));
  ratioChart(section("Ratios"), ratios, {
    logs: ratios.map((one) => one.log).filter(Number.isFinite),
    xLabel: `likelihood ratio against ${result.against}`,
  });
}

function markerRatios(rival, last) {
  const [logs, errors] = [entries(rival.markerLog10Ratios), entries(rival.errors?.markerLog10Ratios)];
  return result.markerOrder.map((name) => ({
    name,
    log: logOfRatio(logs.get(name), rival.conflicts.includes(name), last.conflicts.includes(name)),
    error: errors.get(name),
  }));
}

function showMarkers(rivals) {
  const others = rivals.slice(0, -1).map((rival) => ({ ...rival, ratios: markerRatios(rival, rivals.at(-1)) }));
  const logs = d3.extent(others.flatMap((rival) => rival.ratios.map((one) => one.log)).filter(Number.isFinite));
  const isCut = result.markerOrder.length > MOST_DRAWN_MARKERS;
  const strength = (one) => (Number.isNaN(one.log) ? Infinity : Math.abs(one.log));
  for (const { name, ratios } of others) {
    const drawn = isCut ? d3.sort(ratios, (one) => -strength(one)).slice(0, MOST_DRAWN_MARKERS) : ratios;
    const caption = `Markers to the right favour ${name}, and those to the left ${result.against}.`;
    ratioChart(section(`${name} against ${result.against}`), drawn, {
      logs,
      xLabel: "likelihood ratio",
      caption: caption + (isCut ? ` Only the ${MOST_DRAWN_MARKERS} that weigh most are drawn.` : ""),
    });
  }
  tableSection(
    "Markers",
    `Each marker's likelihood ratio against ${result.against}.`,
    ["marker", ...others.map((rival) => rival.name)],
    result.markerOrder.map((marker, m) => [
      marker,
      ...others.map((rival) => (rival.conflicts.includes(marker) ? "conflict" : 10 ** rival.ratios[m].log)),
    ]),
  );
}
