"use strict";
// The data, and what every section draws with. Data reaches the page as text nodes, never as markup.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const distinct = (values) => [...new Set(values)].sort((a, b) => a - b);
const largest = (items, size) => items.reduce((a, b) => (size(b) > size(a) ? b : a));
const percent = (share) => `${(100 * share).toFixed(1)}%`;
const count = (n) => n.toLocaleString("en-US");

/** The entries of each table, in Waldman's order. */
const tables = distinct(data.entries.map((e) => e.table)).map((number) => {
  const entries = data.entries.filter((e) => e.table === number);
  const { d_w, r_w } = entries[0];
  return { number, d_w, r_w, entries, name: `d/W = ${d_w}, r/W = ${r_w}` };
});
const crackLengths = distinct(data.entries.map((e) => e.cr_r));

/** A published value counts as too low beyond this shortfall. */
const LOW = 0.015;

/** How far the published Fa at the tip "l" or "r" lies below ours; null if there is none. */
function shortfall(entry, tip) {
  const published = entry[`published_${tip}`];
  return published === null ? null : 1 - published / entry[`fa_${tip}`];
}

function element(tag, text, className) {
  const node = document.createElement(tag);
  node.textContent = text;
  if (className) node.className = className;
  return node;
}

/** Replaces a table's head and rows. A cell is a text or {text, className}; the first heads its row. */
function fillTable(table, head, rows) {
  table.querySelectorAll("thead, tbody").forEach((part) => part.remove());
  table.createTHead().insertRow().append(...head.map((text) => element("th", text)));
  const body = table.createTBody();
  for (const row of rows) {
    body.insertRow().append(...row.map((cell, i) => element(i ? "td" : "th", cell.text ?? cell, cell.className)));
  }
}

// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const INK = "#1c2630";

function axis(name, nameGap, more) {
  return {
    type: "value", scale: true, name, nameGap, nameLocation: "middle",
    nameTextStyle: { fontSize: 14 }, axisLine: { show: true, onZero: false }, axisTick: { show: true },
    axisLabel: { color: INK }, ...more,
  };
}
const xAxis = (name, more) => axis(name, 28, more);
const yAxis = (name, more) => axis(name, 46, more);
const chartTitle = (text) => ({ text, textStyle: { fontSize: 14, fontWeight: 600, color: INK } });

/** Draws a chart as SVG, which prints sharply, in place of any that was there. */
function draw(id, option) {
  const chart = echarts.getInstanceByDom(byId(id)) ?? echarts.init(byId(id), null, { renderer: "svg" });
  chart.setOption({
    animation: false, color: COLOURS, textStyle: { color: INK, fontFamily: "Helvetica, Arial, sans-serif" },
    grid: { left: 64, right: 16, top: 58, bottom: 46 },
    legend: { top: 26, itemWidth: 16, itemGap: 9 },
    tooltip: { renderMode: "richText", confine: true, formatter: (point) => point.name },
    ...option,
  }, true);
}
