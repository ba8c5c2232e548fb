// Runs after the report's own scripts, uses the page as a reader would, and lists what it saw.
{
  const seen = {};
  const text = (selector) => document.querySelector(selector).textContent;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const choose = (id, words) => {
    const select = document.getElementById(id);
    select.selectedIndex = [...select.options].findIndex((option) => option.text.includes(words));
    select.dispatchEvent(new Event("change"));
  };
  const cell = (left, right) => {
    const rows = [...document.getElementById("browser").rows];
    const column = [...rows[0].cells].findIndex((head) => head.textContent === right);
    return rows.find((row) => row.cells[0].textContent === left).cells[column];
  };

  // Only marks that a series drew count, so that empty axes do not pass for a chart.
  for (const box of all(".chart")) {
    let marks = 0;
    echarts.getInstanceByDom(box).getModel().eachSeries((series) => series.getData().eachItemGraphicEl(() => marks++));
    seen[`marks.${box.id}`] = Math.min(marks, all("svg path", box).length);
  }
  seen.binned = echarts.getInstanceByDom(document.getElementById("histogram")).getOption()
    .series[0].data.reduce((sum, bar) => sum + bar.value[1], 0);
  for (const id of ["version", "tolerance", "verdict", "compared", "erratum-summary", "statistics"]) seen[id] = text(`#${id}`);
  seen.outcomes = all("#statistics :is(.pass, .comparison, .fail)").map((c) => `${c.className}:${c.textContent}`).join(" ");
  seen.tables = all("#browser-table option").length;

  choose("browser-table", "d/W = 0.2, r/W = 0.15");
  seen.fa = cell("0.01", "0.075").textContent;
  seen.shading = cell("0.01", "0.075").className;
  seen.infeasible = cell("2", "2").textContent;
  const curves = text("#browser-chart");
  choose("browser-quantity", "Published Fa at the left");
  seen.published = cell("0.01", "0.075").textContent;
  choose("browser-table", "d/W = 1, r/W = 0.05");
  choose("browser-quantity", "Fa at the left");
  seen.central = cell("1", "1").textContent;
  seen.redrawn = text("#browser-chart") !== curves;

  seen.drawn = document.body.dataset.drawn;
  seen.faults = text("#faults");
  seen.unformatted = /NaN|undefined|\bnull\b|Infinity/.exec(all("header, section").map((part) => part.textContent).join(" ")) ?? "";
  seen.links = all("[src], [href]").length;
  const out = document.body.appendChild(document.createElement("pre"));
  out.id = "seen";
  out.textContent = Object.entries(seen).map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("\n");
}
