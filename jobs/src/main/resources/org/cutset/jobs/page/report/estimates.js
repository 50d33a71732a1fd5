// The page of fit for a spec's unknowns, and the estimates on the page of an answer that rests on them.
"use strict";

const MOST_SAID = 4;

function estimatesPage() {
  const said = Object.entries(result.parameters).map(([name, one]) => describeEstimate(name, one, result));
  const answers = said.length > MOST_SAID ? [`${counted(said.length, "unknown")} were estimated.`] : said;
  opening("Estimates", answers, trustInFit(result));
  estimatesSections(result, "Unknowns");
}

function describeEstimate(name, { estimate, low, high }, fit) {
  if (fit.unidentified.includes(name)) return `The data cannot tell what ${name} is.`;
  const interval = `${brief(low ?? -Infinity)} to ${brief(high ?? Infinity)}`;
  return `The estimate of ${name} is ${brief(estimate)}, with a 95% interval of ${interval}.`;
}

function trustInFit(fit) {
  if (!fit.converged) {
    const doubt = "The fit has not converged, so do not rely on these figures yet.";
    return { ...doubted(doubt, "The fit has not converged."), reasons: fit.doubts };
  }
  if (fit.unidentified.length) {
    const names = fit.unidentified.join(", ");
    return doubted(`The data cannot tell ${names}: other values fit just as well.`, `Not identified: ${names}.`);
  }
  if (fit !== result) return assured("It takes the estimates of the unknowns, which are at the end, as known.");
  return fit.exact ? assured("The likelihood is exact, and the search converged.") : trustInRun(fit.diagnostics);
}

function estimatesSections(fit, title, parameters = result.parameters) {
  const named = Object.entries(parameters);
  const remarkOn = (name, one) =>
    fit.unidentified.includes(name) ? "not identified" : one.onBound ? "on a bound" : "";
  const rows = named.map(([name, one]) => [
    name,
    one.estimate,
    one.se,
    one.low ?? -Infinity,
    one.high ?? Infinity,
    ...(fit.exact ? [] : [d3.max([one.mcse.estimate, one.mcse.low, one.mcse.high], (error) => error ?? Infinity)]),
    remarkOn(name, one),
  ]);
  const columns = ["name", "estimate", "s.e.", "95% from", "to", ...(fit.exact ? [] : ["Monte Carlo s.e."]), "remark"];
  tableSection(title, "", columns, rows);
  const caption =
    "Each curve shows how well the data can be fitted with that value, when the other unknowns are at their best. " +
    "A flat curve means that the data say little.";
  const charts = section("Profile likelihoods", caption).append("div").attr("class", "charts");
  named.forEach(([name, one]) => profileChart(charts, name, one, describeEstimate(name, one, fit)));
}
