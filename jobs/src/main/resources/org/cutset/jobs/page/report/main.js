// Draws the page of the command that was run.
"use strict";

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
foot();
document.body.dataset.drawn = "true";
