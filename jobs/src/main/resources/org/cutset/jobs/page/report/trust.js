// How far a result can be trusted. A trust is {doubts, reasons, assurance, caveat}; saved figures carry the caveat.
"use strict";

const assured = (assurance) => ({ doubts: [], assurance });
const doubted = (doubt, caveat) => ({ doubts: [doubt], caveat });

function trustInResult() {
  const parts = [trustInMainResult()];
  if (result.exact && result.frequencies && result.diagnostics) {
    parts.push(trustInRun(result.diagnostics, "the intervals of the frequencies"));
  }
  if (result.originDiagnostics) parts.push(trustInRun(result.originDiagnostics, "the chances of the origins"));
  for (const { fit } of [result, ...Object.values(result.hypotheses ?? {})]) if (fit) parts.push(trustInFit(fit));
  return {
    doubts: parts.flatMap((part) => part.doubts),
    reasons: parts.flatMap((part) => part.reasons ?? []),
    assurance: [...new Set(parts.flatMap((part) => part.assurance ?? []))].join(" "),
    caveat: parts.flatMap((part) => part.caveat ?? []).join(" ") || undefined,
  };
}

function trustInMainResult() {
  if (result.exact) return assured(describeExactness());
  if (result.diagnostics && !result.approximation) return trustInRun(result.diagnostics);
  return doubted(
    "Approximate: iterative peeling ignores some loops, and nothing bounds its error.",
    "Approximate, with no bound on the error.",
  );
}

function describeExactness() {
  if (data.page === "sample") return "Exact: the draws are independent, and follow the posterior.";
  if (result.dropped?.length) return "Exact for the data that were kept. Some were dropped, as the warnings say.";
  if (result.diagnostics || result.originDiagnostics) return "The probabilities of the genotypes are exact.";
  return "Exact: under the model, there is no error but rounding.";
}

// The subject is named if the run gave only a part of the result.
function trustInRun(run, subject) {
  if (!run.converged) {
    const doubt = `Not converged, so do not rely on ${subject ?? "these figures"} yet.`;
    return { ...doubted(doubt, subject ? `Not converged: ${subject}.` : "Not converged."), reasons: run.doubts };
  }
  const sampled = subject ? `Sampling gave ${subject}` : "Sampled";
  const error = run.maxMcse ? ` The largest standard error is ${d3.format(".2~r")(run.maxMcse)}.` : "";
  return assured(`${sampled}, and converged after ${counted(run.draws, "draw")}.${error}`);
}
