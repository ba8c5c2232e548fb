// Where the published tables are too low, and the convergence studies that show it.

/** Returns every published value among these entries, with its shortfall. */
function shortfalls(entries) {
  return entries.flatMap((entry) => ["l", "r"].map((tip) => ({ entry, tip, size: shortfall(entry, tip) })))
    .filter((value) => value.size !== null);
}

const published = shortfalls(data.entries);
const worstValue = largest(published, (value) => value.size);
const worstTable = tables.find((table) => table.number === worstValue.entry.table);

function showErratumSummary() {
  const { entry, tip, size } = worstValue;
  const low = published.filter((value) => value.size > LOW).length;
  const highest = largest(published, (value) => -value.size);
  byId("erratum-summary").textContent =
    `Of ${count(published.length)} values in Waldman's ${tables.length} tables, ${count(low)} (${percent(low / published.length)}) ` +
    `lie more than ${percent(LOW)} below betabem's. A low beta factor is on the unsafe side. The worst is Fa at the ` +
    `${tip === "l" ? "left" : "right"} tip for ${worstTable.name}, cL/r = ${entry.cl_r}, cR/r = ${entry.cr_r}: ` +
    `${entry[`published_${tip}`].toFixed(3)} is printed for ${entry[`fa_${tip}`].toFixed(4)}, which is ${percent(size)} low. ` +
    `The largest excess of a published value is ${percent(-highest.size)}.`;
  byId("worst-table").textContent = `number ${worstTable.number} (${worstTable.name})`;
}

/** Maps the largest shortfall of each group of entries over two of their fields, given as [field, axis name]. */
function drawMap(id, [x, xName], [y, yName], groups) {
  const [xs, ys] = [x, y].map((field) => distinct(groups.map((entries) => entries[0][field])));
  const top = Math.max(1, Math.ceil(100 * worstValue.size));
  const cells = groups.map(shortfalls).filter((values) => values.length).map((values) => {
    const { entry, size } = largest(values, (value) => value.size);
    return {
      name: `Table ${entry.table}, cL/r = ${entry.cl_r}, cR/r = ${entry.cr_r}\n${percent(size)} low`,
      value: [xs.indexOf(entry[x]), ys.indexOf(entry[y]), Math.round(1000 * size) / 10],
      label: { color: 100 * size > 0.6 * top ? "#fff" : INK },
    };
  });
  draw(id, {
    grid: { left: 74, right: 84, top: 8, bottom: 46 },
    xAxis: xAxis(xName, { type: "category", data: xs }), yAxis: yAxis(yName, { nameGap: 56, type: "category", data: ys }),
    visualMap: {
      min: 0, max: top, right: 0, top: "middle", text: [`${top}% low`, "0%"],
      inRange: { color: ["#fff5eb", "#fdc692", "#f68a3c", "#c54102", "#7f2704"] },
    },
    series: [{
      type: "heatmap", data: cells, itemStyle: { borderColor: "#fff", borderWidth: 1 },
      label: { show: true, formatter: (cell) => cell.value[2].toFixed(1) },
    }],
  });
}

function showRegions() {
  fillTable(byId("regions"), ["Region", "Values", "Mean ratio", "Lowest ratio", `Share over ${percent(LOW)} low`],
    data.regions.map((r) => [r.name, count(r.count), r.mean.toFixed(4), r.lowest.toFixed(4), percent(r.share_low)]));
}

function showStudy({ name, geometry, quantity, published: sources, steps }) {
  const [, converged] = steps[steps.length - 1];
  const others = Object.entries(sources).map(([source, fa]) => `${source}: ${fa}, or ${(fa / converged).toFixed(4)} of the converged value.`);
  const table = byId("studies").appendChild(document.createElement("table"));
  table.createCaption().textContent =
    `Convergence of ${name}, at (d/W, r/W, cL/r, cR/r) = (${geometry.join(", ")}). ${others.join(" ")}`;
  fillTable(table, ["Tolerance", `Fa at the ${quantity === "fa_l" ? "left" : "right"} tip`, "Estimated error"],
    steps.map(([tolerance, fa, error]) => [tolerance.toExponential(), fa.toFixed(10), error.toExponential(1)]));
}

showErratumSummary();
drawMap("erratum-map", ["d_w", "Hole position, d/W"], ["r_w", "Hole radius, r/W"], tables.map((table) => table.entries));
drawMap("erratum-detail", ["cr_r", "Right crack length, cR/r"], ["cl_r", "Left crack length, cL/r"],
  worstTable.entries.map((entry) => [entry]));
showRegions();
data.studies.forEach(showStudy);
