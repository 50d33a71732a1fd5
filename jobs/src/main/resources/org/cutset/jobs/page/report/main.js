// Draws the page of the command that was run.
"use strict";

const pages = {
  infer: inferPage,
  explain: explainPage,
  sample: samplePage,
  inspect: inspectPage,
  compare: comparePage,
  fit: tablesPage,
  mim: mimPage,
  evaluate: evaluatePage,
  ibd: ibdPage,
  impute: imputePage,
};

pages[data.page]();
foot();
document.body.dataset.drawn = "true";
