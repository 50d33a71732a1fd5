// The symbol of an individual, after Bennett et al. (2008), J. Genet. Couns. 17:424-433, and the words under it.
// A look is what a result says of an individual: {shade, words, isCarrier}, where no shade means no result.
"use strict";

const SYMBOL_SIZE = 36;
const LABEL_LINE = 13;
const LONGEST_LINE = 20;
const SHAPES = {
  M: "M-14,-14h28v28h-28z",
  F: "M-15,0a15,15 0 1,0 30,0a15,15 0 1,0 -30,0",
  U: "M0,-18l18,18l-18,18l-18,-18z",
};
const ASTERISK = "m0,-4v8m-3.5,-6l7,4m0,-4l-7,4";
const LABEL_FONTS = { name: "12px", small: "11px", faint: "11px" };

// The lines under a symbol, each as [text, kind]. Remarks come last.
function labelOf(individual, look, remarks = []) {
  const seen = [
    ...individual.phenotypes,
    ...individual.classes.map((name) => `class ${name}`),
    ...individual.measurements,
    ...individual.tests.map((call) => `test ${call}`),
    ...individual.findings.map((finding) => ("state" in finding ? "given " : "") + describeFinding(finding)),
    ...(firstTwin(individual) === individual ? [] : [`identical to ${firstTwin(individual).name}`]),
  ];
  const words = look.shade === undefined ? ["no result"] : look.words.filter((word) => !seen.includes(word));
  return [
    ...nameLines(individual),
    ...words.map((word) => [shortened(word, LONGEST_LINE), "small"]),
    ...[...new Set(seen), ...remarks].map((text) => [shortened(text, LONGEST_LINE), "faint"]),
  ];
}

// A long name is broken over lines, at spaces if it has them, and only a very long one loses its middle.
function nameLines({ name, isPlanned }) {
  const line = new RegExp(`.{1,${LONGEST_LINE}}(?: |$)|.{${LONGEST_LINE}}`, "gsu");
  return (isPlanned ? ["planned"] : (shortened(name, 3 * LONGEST_LINE).match(line) ?? [])).map((text) => [
    text.trim(),
    "name",
  ]);
}

const sizeOfIndividual = (label) => ({
  width: Math.max(
    SYMBOL_SIZE + 12,
    d3.max(label, ([text, kind]) => textWidth(text, LABEL_FONTS[kind])),
  ),
  height: SYMBOL_SIZE + LABEL_LINE * label.length + 5,
  inlet: 14,
});

// The place has x at its middle and y at its top.
function drawIndividual(parent, individual, look, label, { x, y, width, height }, isChosen) {
  const middle = SYMBOL_SIZE / 2;
  if (isChosen) {
    parent
      .insert("rect", ":first-child")
      .attr("class", "highlight")
      .attr("rx", 6)
      .attr("x", x - width / 2 - 5)
      .attr("y", y - 4)
      .attr("width", width + 10)
      .attr("height", height + 4);
  }
  const node = parent
    .append("g")
    .attr("class", "node")
    .classed("chosen", isChosen)
    .attr("transform", translation(x, y + middle));
  node.append("title").text(individual.id);
  drawSymbol(node, individual.sex, { ...look, isAffected: isAffected(individual), isPlanned: individual.isPlanned });
  if (individual.tests.length) addPath(node, "stroke tested", `M20,12${ASTERISK}`);
  label.forEach(([text, kind], i) =>
    addText(node, text, 0, middle + LABEL_LINE * (i + 1) - 1, "middle").attr("class", kind),
  );
  return node;
}

function drawSymbol(node, sex, { shade, isAffected = false, isCarrier, isPlanned = false }) {
  const isBlank = shade === undefined && !isAffected;
  node.classed("affected", isAffected).classed("planned", isPlanned).classed("no-result", isBlank);
  addPath(node, "ground", SHAPES[sex]);
  if (shade) addPath(node, "shade", SHAPES[sex]).attr("opacity", shade);
  addPath(node, "symbol", SHAPES[sex]);
  if (isCarrier && !isAffected) node.append("circle").attr("class", "dot").attr("r", 4.5);
  if (isBlank) addText(node, "?", 0, 6, "middle").attr("class", "faint").style("font-size", "17px");
}

// Explains the marks that these individuals have. The shading has a label, and words for its `lowest` and `highest`.
function symbolsLegend(individuals, lookOf, shading) {
  const entry = (text, sex, look) => ({
    text,
    draw: (group) => drawSymbol(group.append("g").attr("transform", "scale(0.5)"), sex, { shade: 0, ...look }),
  });
  const marks = [
    [(one) => one.sex === "M", entry("male", "M")],
    [(one) => one.sex === "F", entry("female", "F")],
    [(one) => one.sex === "U" && isBorn(one), entry("sex unknown", "U")],
    [isAffected, entry("affected", "M", { isAffected: true })],
    [(one) => lookOf(one).isCarrier, entry("certain carrier", "M", { shade: 1, isCarrier: true })],
    [(one) => one.tests.length, { text: "tested", draw: (group) => addPath(group, "stroke", `M3,0${ASTERISK}`) }],
    [(one) => one.isPlanned, entry("offspring of a planned mating", "U", { isPlanned: true })],
    [(one) => lookOf(one).shade === undefined && !isAffected(one), entry("no result", "M", { shade: undefined })],
  ];
  return [
    ...marks.filter(([has]) => individuals.some(has)).map((mark) => mark[1]),
    { text: `${shading.label}, from ${shading.lowest} to ${shading.highest}`, draw: drawRamp },
  ];
}

function drawRamp(group) {
  d3.range(4).forEach((i) => addBox(group, "shade", 6 * i - 12, -7, 6, 14).attr("opacity", i / 3));
  addBox(group, "symbol", -12, -7, 24, 14).style("stroke-width", 0.6);
}
