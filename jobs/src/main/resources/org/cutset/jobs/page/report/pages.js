// The page of each command.
"use strict";

function drawPage() {
  const pages = {
    infer: inferPage,
    explain: explainPage,
    sample: samplePage,
    suggest: suggestPage,
    inspect: inspectPage,
    compare: comparePage,
    fit: result.tables ? tablesPage : estimatesPage,
    weigh: weighPage,
    mim: mimPage,
    evaluate: evaluatePage,
    ibd: ibdPage,
    impute: imputePage,
  };
  pages[data.page]();
  if (result.fit) estimatesSections(result.fit, "The estimates that this rests on");
}
