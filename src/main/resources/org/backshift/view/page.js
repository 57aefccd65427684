// Reads the view and shows one section at a time.
"use strict";

const view = JSON.parse(byId("view").textContent);
const sections = view.sections.length > 0
  ? view.sections
  : [{ name: "", panels: [{ kind: "text", style: "normal", text: "There is nothing to show." }] }];
// Views that version 1.0.0 stored have no opensOn.
const opensOn = view.opensOn ?? 0;
let shownBlocks = [];

/** Replaces the page's panels, and returns them as blocks that have yet to be laid out. */
function showPanels(note, panels, sectionName, isStatic) {
  const parent = byId("panels");
  chartsOf(shownBlocks).forEach(({ chart }) => chart.dispose());
  parent.replaceChildren();
  const notes = note === "" ? [] : [{ kind: "text", style: "remark", text: note }];
  shownBlocks = [...notes, ...panels].map((panel) => {
    const add = { chart: addChart, grid: addGrid, text: addText }[panel.kind];
    const chart = add(parent, panel, sectionName, isStatic);
    return { panel, chart, node: parent.lastElementChild };
  });
  return shownBlocks;
}

(function () {
  const show = (index) => fitToWindow(showPanels(view.note, sections[index].panels, sections[index].name, false));

  document.title = byId("title").textContent = view.title;
  byId("close").addEventListener("click", () => byId("export").close());
  // A host may also lay its frame out only after the page has loaded.
  addEventListener("resize", () => fitToWindow(shownBlocks));

  byId("only").textContent = sections[opensOn].name;
  byId("only").hidden = sections.length > 1;
  if (sections.length > 1) {
    startPicker(sections.map((section) => section.name), opensOn, show);
  } else {
    show(0);
  }
})();
