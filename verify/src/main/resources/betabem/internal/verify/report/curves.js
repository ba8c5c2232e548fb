// Beta factors against crack length, with the published values beside them.

const SHOWN_LENGTHS = [0.01, 0.1, 0.4, 1, 2];

/** One series of a chart against cL/r; entries with no value are left out. */
function curve(name, index, entries, value, style) {
  return {
    name, color: COLOURS[index],
    data: entries.filter((e) => value(e) !== null)
      .map((e) => ({ name: `${name}, cL/r = ${e.cl_r}\n${value(e).toFixed(4)}`, value: [e.cl_r, value(e)] })),
    ...style,
  };
}

/** Returns one family of a table's entries for each of a few right crack lengths. */
function byRightCrack(table) {
  return SHOWN_LENGTHS.map((length) => [`cR/r = ${length}`, table.entries.filter((e) => e.cr_r === length)]);
}

function equalCracks(d_w) {
  return tables.filter((table) => table.d_w === d_w)
    .map((table) => [`r/W = ${table.r_w}`, table.entries.filter((e) => e.cl_r === e.cr_r)]);
}

function drawCurves(id, title, xName, yName, tip, families) {
  draw(id, {
    title: chartTitle(title), xAxis: xAxis(xName, { min: 0 }), yAxis: yAxis(yName),
    legend: { top: 26, icon: "rect", itemWidth: 14, itemHeight: 3, itemGap: 8, textStyle: { fontSize: 11.5 } },
    series: families.flatMap(([name, entries], i) => [
      curve(name, i, entries, (e) => e[`fa_${tip}`], { type: "line", symbol: "none", lineStyle: { width: 1.6 } }),
      curve(name, i, entries, (e) => e[`published_${tip}`],
        { type: "scatter", symbolSize: 5, itemStyle: { color: "#fff", borderColor: COLOURS[i], borderWidth: 1.2 } }),
    ]),
  });
}

const plottedTable = tables.find((table) => table.d_w === 0.5 && table.r_w === 0.2);
const plotted = byRightCrack(plottedTable);
drawCurves("central", "(a) d/W = 1", "Crack length, c/r", "Fa at either tip", "l", equalCracks(1));
drawCurves("offset", "(b) d/W = 0.5", "Crack length, c/r", "Fa at the left tip", "l", equalCracks(0.5));
drawCurves("unequal-left", "(a) Left tip", "Left crack length, cL/r", "Fa at the left tip", "l", plotted);
drawCurves("unequal-right", "(b) Right tip", "Left crack length, cL/r", "Fa at the right tip", "r", plotted);
