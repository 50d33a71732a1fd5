// The frequencies of the alleles in each group, such as a year of birth.
"use strict";

const MOST_PLOTTED_GROUPS = 40;

// Of two alleles, the first has whatever the last leaves.
const plottedAlleles = () => data.locus.alleles.slice(data.locus.alleles.length === 2 ? 1 : 0);
const knownGroups = () => data.by.groups.filter((group) => group !== "unknown");
const isTrend = () => knownGroups().length > 1 && knownGroups().every((group) => /^-?\d+(\.\d+)?$/.test(group));

function frequenciesOf(allele, groups) {
  const frequencies = entries(result.frequencies);
  return groups.map((name) => ({
    name,
    individuals: frequencies.get(name).individuals,
    ...frequencies.get(name).alleles[allele],
  }));
}

// The first and the last years of a herdbook often hold a few animals, who must not make the headline.
function describeFrequencies() {
  if (!result.frequencies || !knownGroups().length) return "";
  const allele = data.locus.alleles.at(-1);
  const all = frequenciesOf(allele, knownGroups());
  const large = all.filter((group) => group.individuals >= SMALL_GROUP);
  const groups = large.length > 1 ? large : all;
  const start = groups.length < all.length ? `In groups of ${SMALL_GROUP} or more, the` : "The";
  const peak = d3.greatest(groups, (group) => group.mean);
  if (groups.length === 1) return `The frequency of the allele ${allele} is ${describeFrequency(peak)}.`;
  if (!isTrend()) return `${start} highest frequency of the allele ${allele} is ${describeFrequency(peak)}.`;
  const ends = [groups[0], groups.at(-1)];
  const [from, to] = ends.map(describeFrequency);
  const between = ends.includes(peak) ? "" : ` Its peak is ${describeFrequency(peak)}.`;
  return `${start} frequency of the allele ${allele} goes from ${from} to ${to}.${between}`;
}

const describeFrequency = ({ name, mean, low, high }) =>
  `${probability(mean, 3)} (${data.by.column} ${name}; 95% interval ${low.toFixed(3)}–${high.toFixed(3)})`;

function frequenciesSection() {
  const title = `Allele frequency by ${data.by.column}`;
  const isOfSome = d3.sum(Object.values(result.frequencies), (group) => group.individuals) < data.pedigree.ids.length;
  const part = section(title, isOfSome && "Only the individuals that this page reports are counted.");
  const layout = part.append("div").attr("class", plottedAlleles().length > 1 ? "charts" : "beside trend");
  plottedAlleles().forEach((allele) => frequencyChart(layout.append("div"), allele));
  const rows = plottedAlleles().flatMap((allele) =>
    frequenciesOf(allele, data.by.groups).map((one) => {
      const error = d3.max([one.standardError, one.lowError, one.highError]);
      return [one.name, one.individuals, allele, one.mean, one.low, one.high, error];
    }),
  );
  const figures = ["frequency", "95% from", "to", "largest standard error"].map(probabilityColumn);
  table(
    plottedAlleles().length > 1 ? part : layout.append("div"),
    title,
    [data.by.column, "individuals", "allele", ...figures],
    rows,
  );
}

function frequencyChart(parent, allele) {
  const { column, groups } = data.by;
  const label = `frequency of allele ${allele}`;
  if (isTrend()) {
    const caption =
      knownGroups().length < groups.length ? `Those with no value of ${column} are in the table alone.` : "";
    trendChart(parent, frequenciesOf(allele, knownGroups()), { xLabel: column, yLabel: label, caption });
    return;
  }
  const all = frequenciesOf(allele, groups);
  const isCut = all.length > MOST_PLOTTED_GROUPS;
  rankedChart(parent, isCut ? d3.sort(all, (one) => -one.mean).slice(0, MOST_PLOTTED_GROUPS) : all, {
    xLabel: `${label} by ${column}`,
    interval: "95% interval",
    caption: isCut ? `The ${MOST_PLOTTED_GROUPS} highest of ${whole(all.length)} groups.` : "",
  });
}
