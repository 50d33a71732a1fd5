// The lines of descent by which an allele could have come from founders to those who have it.
"use strict";

// Where an individual's alleles come from. Those of identical twins pass through the first of them.
const sourcesOf = (one) => (firstTwin(one) === one ? parentsOf(one) : [firstTwin(one)]);

// The steps, each [parent, offspring], of the best line from each founder to each target. A line is as good as the
// product of weigh(parent, offspring) over its steps, and 0 bars a step. needsBoth(target) asks for a line through
// each of its parents.
function linesOfDescent(founders, targets, weigh, needsBoth) {
  const steps = new Map();
  for (const founder of founders) {
    const { bestParent, worthThrough } = bestLinesFrom(founder, weigh);
    for (const target of targets.filter((one) => one !== founder)) {
      const parents = needsBoth(target) ? sourcesOf(target) : [bestParent(target)];
      for (const parent of parents.filter((one) => one && worthThrough(one, target) > -Infinity)) {
        for (let [from, to] = [parent, target]; to !== founder; [from, to] = [bestParent(from), from]) {
          steps.set(to, new Set(steps.get(to)).add(from));
        }
      }
    }
  }
  return [...steps].flatMap(([to, parents]) => [...parents].map((from) => [from, to]));
}

// A line's worth is the logarithm of its product.
function bestLinesFrom(founder, weigh) {
  const worths = new Map([[founder, 0]]);
  const worthThrough = (parent, one) => worthOf(parent) + Math.log(weigh(parent, one));
  const bestParent = (one) => d3.greatest(sourcesOf(one), (parent) => worthThrough(parent, one));
  function worthOf(one) {
    if (!worths.has(one)) worths.set(one, d3.max(sourcesOf(one), (parent) => worthThrough(parent, one)) ?? -Infinity);
    return worths.get(one);
  }
  return { bestParent, worthThrough };
}

// The founders are a Map to the words that each gets.
function drawDescent(parent, founders, steps, { lookOf, shading, choose, caption }) {
  const members = [...new Set([...founders.keys(), ...steps.flat()])].sort(byId);
  const into = d3.group(steps, (step) => step[1]);
  const labels = new Map(members.map((one) => [one, labelOf(one, lookOf(one))]));
  founders.forEach((words, founder) => labels.get(founder).push([words, "small"]));
  const drawnParents = (one) => (into.get(one) ?? []).map((step) => step[0]);
  const { boxes, edges, width, height } = layOutLayers(members, drawnParents, (one) =>
    sizeOfIndividual(labels.get(one)),
  );
  const marked = { text: "possible source", draw: (group) => addBox(group, "highlight", -8, -8, 16, 16).attr("rx", 3) };
  const line = {
    text: "a way that the allele may have come",
    draw: (group) => addPath(group, "stroke", "M-10,0h20m-5,-3l5,3l-5,3"),
  };
  const legend = [marked, line, ...symbolsLegend(members, lookOf, shading)];
  const svg = figure(parent, "Lines of descent", { width, height, legend, caption });
  edges.forEach((edge) => drawArrow(svg, edge));
  for (const [one, box] of boxes) {
    drawIndividual(svg, one, lookOf(one), labels.get(one), box, founders.has(one)).on("click", () => choose(one));
  }
  centreOn(svg.select(".chosen").node());
}
