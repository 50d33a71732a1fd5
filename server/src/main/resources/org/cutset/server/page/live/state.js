// All that the user has chosen. The tab's own storage holds it, and the server the files, so a reload loses nothing.
"use strict";

// Of the files of the model, `main` is the model itself, and `others` are those that it does not name. The user has put
// some of those `inUse`, and is still to be asked of the `undecided`.
const newChoices = () => ({
  model: undefined,
  kind: undefined,
  main: undefined,
  others: [],
  inUse: [],
  undecided: [],
  isExample: false,
  reading: {},
  columns: {},
  disease: { mode: "recessive" },
  run: {},
  findings: [],
  undo: [],
  mating: {},
  tab: "files",
});

const state = { ...newChoices(), jobs: {}, ...JSON.parse(sessionStorage.getItem("cutset") ?? "{}") };

const isPedigree = () => state.kind === "herdbook" || state.kind === "pedigree";

// Only a network, or a pedigree with one locus, can be inspected and be given findings.
const takesFindings = () => isPedigree() || state.kind === "network";

const saveState = () => sessionStorage.setItem("cutset", JSON.stringify(state));

// Takes the token out of the address, where it would be seen and shared. Says whether it is a new server's.
function takeToken() {
  const token = addressKeys().get("token");
  if (token === null) return false;
  const isNew = token !== state.token;
  if (isNew) Object.assign(state, newChoices(), { token, jobs: {} });
  saveState();
  history.replaceState(null, "", "/");
  return isNew;
}

function forgetJob(tab) {
  if (state.jobs[tab]) deleteQuietly(`/v1/jobs/${state.jobs[tab].id}`);
  delete state.jobs[tab];
  saveState();
}

const forgetJobs = () => Object.keys(state.jobs).forEach(forgetJob);

// After a change to the data or the model, no answer holds, and none is worth finishing.
function changed(isFinding = false) {
  state.isFindingLast = isFinding;
  forgetJobs();
  saveState();
  showFindings();
  showAnswer();
}

const MOST_UNDONE = 100;

// A finding is {name, value, kind}. There is one of each kind for a name.
function toggleFinding(finding) {
  const others = state.findings.filter(({ name, kind }) => name !== finding.name || kind !== finding.kind);
  setFindings(hasFinding(finding) ? others : [...others, finding]);
}

const wordsOfFinding = ({ name, value }) => `${name}: ${value}`;

const hasFinding = ({ name, value, kind }) =>
  state.findings.some((one) => one.name === name && one.value === value && one.kind === kind);

function setFindings(findings) {
  state.undo = [...state.undo, state.findings].slice(-MOST_UNDONE);
  state.findings = findings;
  changed(true);
}

function undoFinding() {
  state.findings = state.undo.pop() ?? [];
  changed(true);
}

const given = (options) => Object.fromEntries(Object.entries(options).filter(([, value]) => (value ?? "") !== ""));

const NO_COLUMN = "(none)";

function readOptions() {
  const chosen = Object.entries(given(state.columns)).map(([part, one]) => [part, one === NO_COLUMN ? "" : one]);
  return { ...given(state.reading), columns: Object.fromEntries(chosen) };
}

// People write a comma for the decimal point, and a share in per cent.
function shareOf(text = "") {
  const plain = text.replace(",", ".");
  return /^[\d.]+ *%$/.test(plain) ? `${Number((parseFloat(plain) / 100).toPrecision(12))}` : plain;
}

// The options of any command on a network or a pedigree.
const modelOptions = () =>
  given({
    model: state.main,
    ...readOptions(),
    ...(isPedigree() ? pedigreeOptions() : { evidence: state.inUse[0] }),
    observe: state.findings.map(({ name, value }) => `${name}=${value}`),
  });

const runOptions = () =>
  given({
    ...state.run,
    precision: shareOf(state.run.precision),
    timeLimit: state.run.timeLimit?.replace(/\s*(s|m|h)(econd|inute|our)s?$/i, "$1"),
  });
