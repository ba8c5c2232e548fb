// One table at a time, as numbers and as curves.

const QUANTITIES = [["l", "left"], ["r", "right"]].flatMap(([tip, side]) => [
  { name: `Fa at the ${side} tip`, tip, digits: 4, value: (e) => e[`fa_${tip}`] },
  { name: `Fc at the ${side} tip`, tip, digits: 4, value: (e) => e[`fc_${tip}`] },
  { name: `Published Fa at the ${side} tip`, tip, digits: 3, value: (e) => e[`published_${tip}`] },
  {
    name: `Published shortfall at the ${side} tip, %`, tip, digits: 2,
    value: (e) => (shortfall(e, tip) === null ? null : 100 * shortfall(e, tip)),
  },
]);

function browserCell(entry, quantity) {
  if (!entry) return "NA";
  const value = quantity.value(entry);
  if (value === null) return "–";
  return { text: value.toFixed(quantity.digits), className: shortfall(entry, quantity.tip) > LOW ? "low" : "" };
}

function showTable() {
  const table = tables[byId("browser-table").selectedIndex];
  const quantity = QUANTITIES[byId("browser-quantity").selectedIndex];
  byId("browser").caption.textContent =
    `${quantity.name}, for ${table.name}, H/W = ${data.h_w} (Waldman's Table ${table.number}). ` +
    `Shading marks where the published Fa is more than ${percent(LOW)} low. ` +
    "NA: a tip is within 0.01 W of an edge, or beyond it. A dash: the published value is not available.";
  fillTable(byId("browser"), ["cL/r \\ cR/r", ...crackLengths], crackLengths.map((left) => [left,
    ...crackLengths.map((right) => browserCell(table.entries.find((e) => e.cl_r === left && e.cr_r === right), quantity))]));
  draw("browser-chart", {
    title: chartTitle(table.name), xAxis: xAxis("Left crack length, cL/r", { min: 0 }), yAxis: yAxis(quantity.name),
    series: byRightCrack(table).map(([name, entries], i) => curve(name, i, entries, quantity.value, { type: "line" })),
  });
}

byId("browser-table").append(...tables.map((table) => element("option", `${table.number}: ${table.name}`)));
byId("browser-quantity").append(...QUANTITIES.map((quantity) => element("option", quantity.name)));
byId("browser-table").selectedIndex = tables.indexOf(plottedTable);
for (const id of ["browser-table", "browser-quantity"]) byId(id).addEventListener("change", showTable);
showTable();
