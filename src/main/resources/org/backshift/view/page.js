// Reads the view and shows one section at a time.
"use strict";

(function () {
  const view = JSON.parse(byId("view").textContent);
  const panels = byId("panels");
  let charts = [];

  function show(index) {
    const section = view.sections[index];
    charts.forEach(({ chart }) => chart.dispose());
    charts = [];
    panels.replaceChildren();
    for (const panel of section.panels) {
      if (panel.kind === "chart") {
        charts.push({ panel, chart: addChart(panels, panel, section.name) });
      } else if (panel.kind === "grid") {
        addGrid(panels, panel);
      } else {
        addText(panels, panel);
      }
    }
  }

  document.title = byId("title").textContent = view.title;
  byId("note").textContent = view.note;
  byId("close").addEventListener("click", () => byId("export").close());
  // A host may lay its frame out only after the page has loaded.
  // The header is watched, because it has the panels' width and a fit does not change its height.
  const fitAll = () => charts.forEach(({ chart, panel }) => fitChart(chart, panel));
  new ResizeObserver(() => requestAnimationFrame(fitAll)).observe(document.querySelector("header"));

  byId("only").hidden = view.sections.length !== 1;
  if (view.sections.length > 1) {
    // Views that version 1.0.0 stored have no opensOn.
    startPicker(view.sections.map((section) => section.name), view.opensOn ?? 0, show);
  } else if (view.sections.length === 1) {
    byId("only").textContent = view.sections[0].name;
    show(0);
  } else {
    panels.append(element("p", "text", "There is nothing to show."));
  }
})();
