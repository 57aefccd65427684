// Reads the view and shows one section at a time.
"use strict";

const view = JSON.parse(byId("view").textContent);
const sections = view.sections.length > 0
  ? view.sections
  : [{ name: "", panels: [{ kind: "text", style: "normal", text: "There is nothing to show." }] }];
// Views that version 1.0.0 stored have no opensOn.
const opensOn = view.opensOn ?? 0;
let shownBlocks = [];

const NOTE_ON_PICKER = /Showing the first .*? filter the input\.( Series that failed [^.]*\.)?/;
const IN_KNIME = typeof callNode === "function";
const NOT_IN_PAGE = IN_KNIME
  ? "The node no longer has this series' details at hand. Execute it again to see them."
  : "This page has the details of the series that matter most. For this one's, run again with --view-series and its name.";

function noteWithoutPicker() {
  return view.note.replace(NOTE_ON_PICKER, "").trim();
}

/** Replaces the page's panels, and returns them as blocks that have yet to be laid out. */
function showPanels(note, panels, sectionName, isStatic) {
  const parent = byId("panels");
  chartsOf(shownBlocks).forEach(({ chart }) => chart.dispose());
  parent.replaceChildren();
  const notes = note === "" ? [] : [{ kind: "text", style: "remark", text: note }];
  shownBlocks = [...notes, ...panels].map((panel) => {
    const add = { chart: addChart, grid: addGrid, text: addText, list: addList }[panel.kind];
    const chart = add(parent, panel, sectionName, isStatic);
    return { panel, chart, node: parent.lastElementChild };
  });
  return shownBlocks;
}

(function () {
  const { overview } = view;
  const drawn = new Set(sections.map(({ name }) => name));
  const names = [...sections, ...(overview?.entries ?? []).filter(({ name }) => !drawn.has(name))].map(({ name }) => name);
  const list = { kind: "list", overview, open: (name) => openSeries(name), findMore };
  list.state = { query: "", found: [], column: "Attention", descending: true, shown: ROWS_AT_A_TIME, scrolled: 0 };
  let openSeries;
  let showing = null;

  /** Gives null if the node cannot tell. */
  async function findMore(query) {
    return view.partial && IN_KNIME ? callNode("find", query) : [];
  }

  function draw(note, panels, name) {
    fitToWindow(showPanels(note, panels, name, false));
  }

  /** Shows what the page has at once, and the node's answer when it comes. */
  async function showAbsent(index) {
    const name = names[index];
    const entry = overview?.entries.find((one) => one.name === name);
    const outline = entry ? sketchPanels(overview, entry) : [];
    draw(`Asking the node for ${name} \u2026`, outline, name);
    const section = IN_KNIME ? await callNode("section", name) : null;
    if (showing === index) {
      draw(section ? "" : NOT_IN_PAGE, section?.panels ?? outline, name);
    }
  }

  function show(index) {
    list.state.scrolled = showing === -1 ? scrollY : list.state.scrolled;
    showing = index;
    scrollTo(0, 0);
    if (index < 0) {
      draw(noteOnScreen(), [...overview.panels, list], "");
      scrollTo(0, list.state.scrolled);
    } else if (index < sections.length) {
      draw(noteOnScreen(), sections[index].panels, sections[index].name);
    } else {
      showAbsent(index);
    }
  }

  /** Every series is within reach of a list or a node. */
  function noteOnScreen() {
    if (overview) {
      return noteWithoutPicker();
    }
    const search = `The list starts with ${sections.length} series. Type a name to get any other.`;
    return view.partial && IN_KNIME ? view.note.replace(NOTE_ON_PICKER, `${search}$1`) : view.note;
  }

  document.title = byId("title").textContent = view.title;
  byId("close").addEventListener("click", () => byId("export").close());
  // A host may also lay its frame out only after the page has loaded.
  addEventListener("resize", () => fitToWindow(shownBlocks));

  byId("only").textContent = sections[opensOn]?.name ?? "";
  byId("only").hidden = names.length > 1 || Boolean(overview) || Boolean(view.partial);
  byId("overview").hidden = !overview;
  if (byId("only").hidden) {
    openSeries = startPicker(names, opensOn, show, findMore);
  } else {
    show(0);
  }
})();
