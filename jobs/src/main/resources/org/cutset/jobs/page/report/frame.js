// What every page starts and ends with: the answer, how far to trust it, and how it was made.
"use strict";

function trust() {
  const run = result.diagnostics;
  if (result.exact)
    return [
      true,
      data.page === "sample"
        ? "Exact: the draws are independent, and follow the posterior."
        : "Exact: under the model, there is no error but rounding.",
    ];
  if (!run) return [false, "Approximate: iterative peeling ignores some loops, and nothing bounds its error."];
  if (!run.converged) return [false, `Not converged, so do not rely on these figures yet: ${run.doubts.join("; ")}.`];
  return [
    true,
    `Sampled, and converged after ${counted(run.draws, "draw")}.` +
      (run.maxMcse ? ` The largest standard error is ${d3.format(".2~r")(run.maxMcse)}.` : ""),
  ];
}

function opening(title, answer, [isSound, verdict] = trust()) {
  document.title = data.title ?? `${title} · Cutset`;
  main.append("h1").text(data.title ?? title);
  const forced = Object.entries(result.interventions ?? {}).map(([name, state]) => `${name} = ${state}`);
  main
    .append("p")
    .attr("class", "answer")
    .text(answer + (forced.length ? ` These were forced, and not observed: ${forced.join(", ")}.` : ""));
  main
    .append("p")
    .attr("class", isSound ? "trust" : "trust doubtful")
    .text(verdict);
  const seed = result.diagnostics ? `, seed ${result.diagnostics.seed}` : "";
  main
    .append("p")
    .attr("class", "faint")
    .text(
      `Method: ${result.method}${seed}; ${d3.format(".2f")(d3.sum(Object.values(result.seconds)))} s; ` +
        `${data.version}. `,
    )
    .append("code")
    .text(data.command);
}

function section(title, caption) {
  const part = main.append("section");
  part.append("h2").text(title);
  if (caption) part.append("p").attr("class", "faint").text(caption);
  return part;
}

function tableSection(title, caption, columns, rows, options) {
  const part = section(title, caption);
  table(part, title, columns, rows, options);
  return part;
}
