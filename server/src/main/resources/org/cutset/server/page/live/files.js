// Takes the user's files, and works out which of them is the model.
"use strict";

const EXAMPLES = [
  { file: "kennel.csv", title: "A kennel with a recessive disease", disease: { mode: "recessive", frequency: "0.1" } },
  { file: "blood-groups.json", title: "Blood groups in a family" },
  { file: "greenhouse.bif", title: "A Bayesian network: why is the plant wilting?" },
];

const isTable = (name) => /\.(csv|tsv|tab|txt|xlsx)(\.gz)?$/i.test(name);
const isEvidence = (name) => /\.(evidence\.json|evid)$/i.test(name);

function showStart() {
  replaceAnswer(() => {
    const area = answerArea();
    document.title = "Cutset";
    area.append("h1").text("Who carries the allele?");
    area
      .append("p")
      .text("Open a herdbook with its files of tests, or a Bayesian network. Nothing is sent to the internet.");
    const zone = area.append("div").attr("class", "drop");
    zone.append("p").append("strong").text("Drop your files anywhere on this page.");
    remark(zone, "A herdbook is a CSV file or an Excel workbook, with columns for each animal, its sire and its dam.");
    filePicker(zone, "Or choose them:");
    area.append("h2").text("Examples");
    EXAMPLES.forEach((example) => button(area.append("div"), example.title, () => reporting(openExample)(example)));
  });
}

function filePicker(parent, label) {
  const picker = parent
    .append("label")
    .text(label + " ")
    .append("input")
    .attr("type", "file")
    .attr("multiple", true);
  picker.on("change", () => openFiles([...picker.property("files")]));
}

function acceptDrops() {
  const mark = (isOver) => (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", isOver);
    if (event.type === "drop") openFiles([...event.dataTransfer.files]);
  };
  d3.select(window).on("dragover", mark(true)).on("dragleave drop", mark(false));
}

async function openExample({ file, disease }) {
  beginAnswer();
  const content = await (await call("GET", `/page/examples/${file}`)).blob();
  await useModel(await sendFiles([new File([content], file)]));
  if (disease) state.disease = { ...disease };
  openTab(Object.keys(tabsOf(state.kind))[1]);
}

let lastDrop = Promise.resolve();

// They join the files that are open, and replace those of the same names. Each drop waits for the one before it.
function openFiles(files) {
  if (!files.length) return;
  beginAnswer();
  lastDrop = lastDrop.then(
    reporting(async () => {
      beginAnswer();
      await useModel(await sendFiles(files));
      openTab(state.kind === "network" ? "network" : "files");
    }),
  );
}

function sendFiles(files) {
  const body = new FormData();
  files.forEach((file) => body.append("file", file));
  return callForJson("POST", `/page/files${state.model ? `?beside=${state.model.id}` : ""}`, { body });
}

const summaryOf = (name, options) =>
  callForJson("POST", `/page/models/${state.model.id}/summary`, { body: { model: name, format: "page", ...options } });

// The user's corrections may be needed for a file, or be meant for another.
async function tryReading(name) {
  const summary = await summaryOf(name, readOptions()).catch(() => summaryOf(name).catch(() => undefined));
  return { name, summary };
}

async function useModel(model) {
  const added = model.files.filter((name) => !state.model?.files.includes(name));
  releaseModel();
  state.model = model;
  const current = state.main && (await tryReading(state.main));
  const others = [];
  // A file that the model itself reads is no other model.
  for (const name of model.preloaded ? added.slice(0, 1) : added) {
    if (current?.summary?.unusedFiles.includes(name) ?? true) others.push(await tryReading(name));
  }
  const best = d3.greatest(others, likenessToModel);
  const ticked = [...state.tests, ...others.filter(mayHoldTests).map(({ name }) => name)];
  useReading(best && (!current || replaces(best, current)) ? best : current, ticked);
}

// A spec or a network goes before any table, since it may name them. Of tables, the herdbook has the most parents.
function likenessToModel({ name, summary }) {
  if (!summary) return /\.json(\.gz)?$/i.test(name) && !isEvidence(name) ? Number.MAX_SAFE_INTEGER : 0;
  return summary.kind === "herdbook" ? summary.structure.individuals - summary.structure.founders : Infinity;
}

// A later herdbook of about the same size is a corrected one. Beside a spec, a table is one of the spec's own.
function replaces(later, current) {
  if (later.summary?.kind !== "herdbook") return Boolean(later.summary);
  return state.kind === "network" || likenessToModel(later) > likenessToModel(current) / 2;
}

// A table with parents in it is another herdbook, whose phenotypes would count twice.
const mayHoldTests = (reading) => isEvidence(reading.name) || (isTable(reading.name) && likenessToModel(reading) === 0);

// A table that cannot be read is still a herdbook, whose columns can be named.
function useReading({ name, summary }, ticked) {
  const kind = summary?.kind ?? (isTable(name) ? "herdbook" : undefined);

  if (name !== state.main && !(kind === "herdbook" && kind === state.kind)) {
    Object.assign(state, { reading: {}, columns: {}, findings: [], undo: [], mating: {} });
  }
  if (name !== state.main && state.main && isTable(state.main) && !state.wasRead) ticked.push(state.main);
  Object.assign(state, { main: name, kind, wasRead: Boolean(summary), isFindingLast: false });
  state.others = summary?.unusedFiles ?? state.model.files.filter((other) => other !== name);
  state.tests = state.others.filter((other) => ticked.includes(other) && isEvidence(other) === (kind === "network"));
}

async function chooseMain(name) {
  beginAnswer();
  useReading(await tryReading(name), [...state.tests]);
  openTab("files");
}

function releaseModel() {
  Object.keys(state.jobs).forEach(forgetJob);
  if (state.model && !state.model.preloaded) deleteQuietly(`/v1/models/${state.model.id}`);
  state.model = undefined;
}

function closeModel() {
  beginAnswer();
  releaseModel();
  Object.assign(state, newChoices());
  history.replaceState(null, "", "/");
  openTab("files");
}
