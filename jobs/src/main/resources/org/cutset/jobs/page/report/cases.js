// The page of many cases: a table of them all, and the picture of one.
"use strict";

function casesPage() {
  const impossible = result.cases.filter((one) => one.error).length;
  const count = counted(result.cases.length, "case");
  opening(result.predicted === undefined ? "Cases" : `Predictions of ${result.predicted}`, [
    impossible ? `Of ${count}, ${whole(impossible)} cannot happen under the model.` : `The results for ${count}.`,
    describeScore(),
  ]);
  if (!result.cases.length) return;
  const columns = caseColumns().filter((column) => result.cases.some((one, c) => (column.value(one, c) ?? "") !== ""));
  const rows = result.cases.map((one, c) => columns.map((column) => column.value(one, c)));
  const show = () => listing.mark(showCase(addressKeys().get("case") ?? "1"));
  const onChoose = (number) => {
    setAddress("case", number);
    show();
    main.select("section.case").node().scrollIntoView();
  };
  const part = section("All cases", "Choose a case by its number to see it below.").classed("cases", true);
  const listing = table(part, "Cases", columns, rows, { onChoose, names: 2 });
  addEventListener("hashchange", show);
  show();
}

function describeScore() {
  if (result.accuracy === undefined) return "";
  const scored = result.scored ?? result.cases.filter((one) => "truth" in one && !one.error).length;
  return (
    `In the ${counted(scored, "case")} that can be scored, the accuracy is ${percent(result.accuracy)}, ` +
    `and the log loss is ${brief(result.logLoss ?? "infinite")}.`
  );
}

function caseColumns() {
  const kept = data.keptColumns ?? Object.keys(result.cases[0].columns ?? {});
  const predicted = result.predicted === undefined ? [] : statesOf(result.predicted);
  const describe = (finding) => `${finding.variable} = ${describeInOrder(finding)}`;
  return [
    { header: "case", value: (_, c) => `${c + 1}` },
    { header: "label", value: (one) => one.label },
    ...kept.map((header) => ({ header, value: (one) => one.columns[header] })),
    { header: "prediction", value: (one) => one.tied?.join(" or ") ?? one.prediction },
    { header: "truth", value: (one) => one.truth },
    ...predicted.map((state) => ({
      ...probabilityColumn(`P(${state})`),
      value: (one) => one.marginals?.[result.predicted][state],
    })),
    { header: "findings", value: (_, c) => data.caseFindings[c].map(describe).join(", ") },
    { header: "log-likelihood", value: (one) => one.logLikelihood },
    { header: "log-probability", value: (one) => one.logProbability },
    { header: "fault", value: (one) => one.error && "impossible" },
  ];
}

function showCase(number) {
  main.selectAll("section.cases ~ section").remove();
  const c = /^[1-9]\d*$/.test(number) ? number - 1 : -1;
  const one = result.cases[c];
  const fault = one ? one.error && `Impossible: ${one.error}` : "The address names a case that is not on this page.";
  const part = section(`Case ${number}${one?.label ? `: ${one.label}` : ""}`).classed("case", true);
  if (fault) part.append("p").attr("class", "notice").text(fault);
  else if (one.configuration) configurationView(one, findingsOf(c));
  else marginalsView(distributions(one.marginals), new Map(), findingsOf(c));
  return number;
}
