// The page of many cases.
"use strict";

function casesPage() {
  const impossible = result.cases.filter((one) => one.error).length;
  opening(
    "Cases",
    `${counted(result.cases.length, "case")}, of which ${whole(impossible)} cannot happen under the model.`,
  );
  let kept;
  const show = (c) => {
    main
      .selectAll("section")
      .filter((_, i) => i >= kept)
      .remove();
    if (result.cases[c].error) section("Impossible", result.cases[c].error);
    else marginalsView(distributions(result.cases[c].marginals), new Map());
  };
  menu(
    main.append("div"),
    "Case",
    result.cases.map((one, c) => c + 1),
    show,
  );
  kept = main.selectAll("section").size();
  if (result.cases.length) show(0);
}
