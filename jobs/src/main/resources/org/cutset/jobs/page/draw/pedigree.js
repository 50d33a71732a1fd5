// A pedigree as geneticists draw it.
"use strict";

const WHOLE_PEDIGREE = 45;

function drawFamilies(svg, pedigree, kin, at, x, y) {
  const families = d3.groups(
    [...at.keys()].filter((i) => at.get(i).parents.length),
    (i) => kin.parentsOf(i).join(),
  );
  const level = new Map();
  for (const [, sibs] of d3.sort(families, ([, some]) => x(some[0]))) {
    const parents = d3.sort(new Set(kin.parentsOf(sibs[0]).filter((parent) => at.has(parent))), x);
    const [left, right] = [parents[0], parents.at(-1)];
    const turn = level.set(y(sibs[0]), (level.get(y(sibs[0])) ?? -1) + 1).get(y(sibs[0])) % 3;
    let [dropX, dropY] = [x(left), y(left)];
    if (left !== right) {
      // Mates who are not neighbours are joined below those who stand between them.
      const neighbours =
        y(left) === y(right) && ![...at.keys()].some((i) => y(i) === y(left) && x(i) > x(left) && x(i) < x(right));
      dropY = Math.max(y(left), y(right)) + (neighbours ? 0 : 50 + 5 * turn);
      dropX = Math.max(x(left) + 38, Math.min(x(right) - 38, neighbours ? (x(left) + x(right)) / 2 : d3.mean(sibs, x)));
      const mating = neighbours
        ? `M${x(left)},${dropY}H${x(right)}`
        : `M${x(left)},${y(left)}h38V${dropY}H${x(right) - 38}V${y(right)}h38`;
      const related = kin.areRelated(left, right);
      svg
        .append("path")
        .attr("class", related ? "link related" : "link")
        .attr("d", mating);
      if (related) svg.append("path").attr("class", "gap").attr("d", mating);
    }
    const bar = y(sibs[0]) - 26 - 7 * turn;
    const [from, to] = d3.extent([dropX, ...sibs.map(x)]);
    svg
      .append("path")
      .attr("class", "link")
      .attr(
        "d",
        `M${dropX},${dropY}V${bar}M${from},${bar}H${to}` + sibs.map((i) => `M${x(i)},${bar}V${y(i)}`).join(""),
      );
  }
}

function drawPedigree(parent, pedigree, kin, chosen, shade, choose) {
  const isWhole = pedigree.ids.length <= WHOLE_PEDIGREE;
  const members = isWhole ? d3.range(pedigree.ids.length) : kin.close(chosen);
  const at = arrange(members, kin.parentsOf, true);
  const x = (i) => 42 + 92 * at.get(i).x;
  const y = (i) => 22 + 122 * at.get(i).row;
  const svg = figure(parent, "Pedigree", { width: d3.max(members, x) + 40, height: d3.max(members, y) + 50 });
  drawFamilies(svg, pedigree, kin, at, x, y);
  const shapes = {
    M: "M-14,-14h28v28h-28z",
    F: "M-15,0a15,15 0 1,0 30,0a15,15 0 1,0 -30,0",
    U: "M0,-18l18,18l-18,18l-18,-18z",
  };
  const nodes = svg
    .append("g")
    .selectAll("g")
    .data(members)
    .join("g")
    .attr("class", (i) => (i === chosen && !isWhole ? "node person chosen" : "node person"))
    .attr("transform", (i) => `translate(${x(i)},${y(i)})`)
    .on("click", (_, i) => choose(pedigree.ids[i]));
  nodes
    .append("path")
    .attr("class", "symbol")
    .attr("d", (i) => shapes[pedigree.sexes[i]]);
  nodes
    .append("path")
    .attr("class", "shade")
    .attr("d", (i) => shapes[pedigree.sexes[i]])
    .attr("opacity", (i) => shade(pedigree.ids[i]) ?? 0);
  nodes
    .append("text")
    .attr("y", 30)
    .attr("text-anchor", "middle")
    .text((i) => shortened(pedigree.ids[i], 10));
  nodes
    .append("text")
    .attr("class", "faint")
    .attr("y", 42)
    .attr("text-anchor", "middle")
    .text((i) => shortened(pedigree.observed[i] || (shade(pedigree.ids[i]) === undefined ? "not reported" : ""), 13));
  nodes.append("title").text((i) => `${pedigree.ids[i]} ${pedigree.observed[i]}`);
  parent
    .append("p")
    .attr("class", "faint")
    .text(
      (isWhole ? "" : `Some close relatives of ${pedigree.ids[chosen]}; choose anyone to see theirs. `) +
        "Squares are males, circles females, and diamonds of unknown sex. Double lines join related mates. " +
        "Full colour is a probability of 1, or the highest value.",
    );
}
