// A pedigree with its table.
"use strict";

// The rows start with an ID. Each shading names a column, and maps its values to 0..1.
function pedigreeView(headers, rows, shadings, first = 0) {
  const pedigree = data.pedigree;
  const kin = relatives(pedigree);
  const rowOf = new Map(rows.map((row) => [row[0], row]));
  const layout = section("Pedigree").append("div").attr("class", "beside");
  const left = layout.append("div");
  let shading = shadings[first];
  if (shadings.length > 1)
    menu(
      left,
      "Shade by",
      shadings.map((one) => one.label),
      (i) => {
        shading = shadings[i];
        show();
      },
      first,
    );
  const canvas = left.append("div");
  const shade = (id) => (rowOf.has(id) ? shading.scale(rowOf.get(id)[shading.column]) : undefined);
  const positions = new Map(pedigree.ids.map((id, i) => [id, i]));
  const { show, choose } = chooser(
    canvas,
    positions,
    positions.get(d3.greatest(rows, (row) => shade(row[0]))?.[0]),
    (chosen) => drawPedigree(canvas, pedigree, kin, chosen ?? 0, shade, choose),
  );
  show();
  table(layout.append("div"), "Individuals", headers, rows, {
    onChoose: choose,
    sortBy: rows.length > WHOLE_PEDIGREE ? shading.column : undefined,
  });
}

const byProbability = (label, column) => ({ label, column, scale: (value) => value ?? 0 });

const byValue = (label, column, rows) => ({
  label,
  column,
  scale: d3.scaleLinear(
    d3.extent(rows, (row) => row[column]),
    [0, 1],
  ),
});
