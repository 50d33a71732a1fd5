// What was observed of a variable, and how. A finding has a state, states, likelihoods, or the state that was forced.
"use strict";

const FINDING_KINDS = {
  forced: "forced into a state",
  state: "observed in one state",
  set: "observed to be in a set of states",
  likelihoods: "observed through likelihoods",
};

function kindOfFinding(finding) {
  if ("forced" in finding) return "forced";
  return "state" in finding ? "state" : "states" in finding ? "set" : "likelihoods";
}

// Of several findings about one variable, the one that says most is drawn.
const strongestKind = (findings) =>
  Object.keys(FINDING_KINDS).find((kind) => findings.some((finding) => kindOfFinding(finding) === kind));

// The variable's states, if they are given, put likelihoods in their order.
function describeFinding(finding, states = []) {
  if ("forced" in finding) return `forced: ${finding.forced}`;
  if ("state" in finding) return finding.state;
  if ("states" in finding) return `one of ${finding.states.join(", ")}`;
  const weights = d3.sort(Object.entries(finding.likelihoods), ([state]) => states.indexOf(state));
  return `likelihoods ${weights.map(([state, weight]) => `${state}: ${d3.format(".4~g")(weight)}`).join(", ")}`;
}
