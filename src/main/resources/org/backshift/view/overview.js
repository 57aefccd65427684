// The list of series under the total: sortable, searchable, with a small chart in each row.
"use strict";

const ROWS_AT_A_TIME = 100;
const SKETCH = { width: 150, height: 28, margin: 2 };
const FIGURES = ["Size", "Change", "Replayed Error", "Attention"];

function meaningsOver(span) {
  return [
    `The sum of the values of the last ${span}.`,
    `The forecast of up to the next ${span}, against the same times before.`,
    `How far the model's forecasts from one step earlier missed in the last ${span}, in percent of the values. `
      + "It has learnt from these values, so new and longer forecasts will miss by more.",
    "The amount in question: the size times the change and the error, plus the whole size after a warning or a lasting bias.",
  ];
}

function formatAmount(value) {
  return Math.abs(value) >= 1e15 ? formatNumber(value)
    : Math.abs(value) >= 100 ? value.toLocaleString("en-US", { maximumFractionDigits: 0 })
    : formatNumber(Number(value.toPrecision(3)));
}

function formatPercent(value, plus) {
  const digits = Math.abs(value) < 100 ? Math.abs(value).toFixed(1) : formatAmount(Math.abs(value));
  return `${digits === "0.0" ? "" : value < 0 ? "\u2212" : plus}${digits}%`;
}

function figureTexts({ figures }) {
  const formats = [formatAmount, (x) => formatPercent(x, "+"), (x) => formatPercent(x, ""), formatAmount];
  return formats.map((format, i) => (typeof figures[i] === "number" ? format(figures[i]) : ""));
}

function wordsOf({ status, words }) {
  return status === "failed" ? `Failed. ${words}` : words;
}

function sketchOf({ y, observed }) {
  const { width, height, margin } = SKETCH;
  const known = y.filter((value) => value !== null);
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const share = (value) => (high > low ? (value / 2 - low / 2) / (high / 2 - low / 2) : 0.5);
  const point = (i) =>
    `${margin + ((width - 2 * margin) * i) / Math.max(1, y.length - 1)} ${height - margin - (height - 2 * margin) * share(y[i])}`;
  const line = (from, to, className) => {
    // A stretch starts with a stroke of no length, so that a lone value shows as a dot.
    const piece = (value, i) =>
      i < from || i >= to || value === null ? "" : i === from || y[i - 1] === null ? `M${point(i)}h0` : `L${point(i)}`;
    return svgElement("path", { class: className, d: y.map(piece).join("") });
  };
  const attributes = { class: "sketch", width, height, "aria-hidden": "true" };
  return svgElement("svg", attributes, line(observed - 1, y.length, "coming"), line(0, observed, "past"));
}

function listRow(entry, open) {
  const words = element("td", "words", element("div", "", wordsOf(entry)));
  words.dataset.status = entry.status;
  words.title = wordsOf(entry);
  const row = element(
    "tr",
    "",
    element("td", "name", element("button", "", entry.name)),
    element("td", "", sketchOf(entry)),
    ...figureTexts(entry).map((text) => element("td", "number", text)),
    words,
  );
  row.addEventListener("click", () => open(entry.name));
  return row;
}

/** A row without the figure comes last either way, except in the order that the list came in. */
function sortedEntries(entries, { column, descending }) {
  if (column === "Attention" && descending) {
    return entries;
  }
  const gravity = ({ status, words }) => (status === "failed" ? 3 : status === "warning" ? 2 : words === "" ? 0 : 1);
  const figure = (entry) => (column === "Warnings" ? gravity(entry) : entry.figures[FIGURES.indexOf(column)] ?? null);
  const byName = new Intl.Collator("en", { numeric: true }).compare;
  const sign = descending ? -1 : 1;
  return [...entries].sort((a, b) => column === "Series"
    ? sign * byName(a.name, b.name)
    : (figure(a) === null) - (figure(b) === null) || sign * (figure(a) - figure(b)) || 0);
}

function listHeaders(span, state, update) {
  const meanings = meaningsOver(span);
  return ["Series", "", ...FIGURES, "Warnings"].map((column) => {
    const header = element("th", FIGURES.includes(column) ? "number" : "");
    if (column === "") {
      header.append("Past and forecast");
      return header;
    }
    header.title = meanings[FIGURES.indexOf(column)] ?? "";
    header.dataset.column = column;
    header.append(button(column, () => {
      state.descending = state.column === column ? !state.descending : column !== "Series";
      state.column = column;
      update();
    }));
    return header;
  });
}

/** The panel's `state` outlives it, so that a reader comes back to the list as it was left. */
function addList(parent, panel) {
  const { overview, state, open, findMore } = panel;
  const search = Object.assign(element("input"), { id: "filter", type: "search", value: state.query });
  search.placeholder = "Search names and warnings";
  search.setAttribute("aria-label", search.placeholder);
  const body = element("tbody");
  const tally = element("span", "remark");
  const more = button("Show more", () => {
    state.shown += ROWS_AT_A_TIME;
    update();
  });
  const headers = listHeaders(overview.span, state, update);
  const listed = new Set(overview.entries.map(({ name }) => name));

  function update() {
    const fits = matcher(state.query);
    const own = sortedEntries(overview.entries, state).filter((entry) => fits(`${entry.name} ${wordsOf(entry)}`));
    const bare = state.found.map((name) => ({ name, status: "ok", words: "", figures: [], y: [], observed: 0 }));
    const entries = [...own, ...bare];
    body.replaceChildren(...entries.slice(0, state.shown).map((entry) => listRow(entry, open)));
    headers.forEach((header) => header.setAttribute(
      "aria-sort", header.dataset.column !== state.column ? "none" : state.descending ? "descending" : "ascending"));
    more.hidden = entries.length <= state.shown;
    tally.textContent = entries.length === 0
      ? "No series matches."
      : `${formatAmount(Math.min(state.shown, entries.length))} of ${formatAmount(entries.length)} rows.`;
  }

  search.addEventListener("input", async () => {
    const query = search.value;
    Object.assign(state, { query, shown: ROWS_AT_A_TIME, found: [] });
    update();
    const found = query.trim() === "" || listed.size === overview.count ? [] : await findMore(query);
    if (found?.length > 0 && query === state.query) {
      state.found = found.filter((name) => !listed.has(name));
      update();
    }
  });
  update();
  const cut = overview.entries.length < overview.count
    ? ` The list has the ${formatAmount(overview.entries.length)} that matter most; the output tables have all.`
    : "";
  parent.append(card(
    panel,
    element("div", "heading", element("h2", "", overview.heading), search),
    element("p", "remark", `Size and error are those of the last ${overview.span}. Click a series to open it.${cut}`),
    element("div", "wide", element("table", "list", element("thead", "", element("tr", "", ...headers)), body)),
    element("div", "heading", tally, more),
  ));
}

/** The top of the list as an ordinary table, for a report. */
function listAsGrid({ heading, entries, count }, most) {
  const firstSentence = (entry) => entry.words.replace(/(?<=\.) .*/s, "");
  const rows = entries.slice(0, most).map((entry) => [entry.name, ...figureTexts(entry), firstSentence(entry)]);
  return { kind: "grid", title: heading, headers: ["Series", ...FIGURES, "Warnings"], rows, omittedRows: count - rows.length, figures: FIGURES };
}

/** What the list itself knows of a series that has no section. */
function sketchPanels(overview, entry) {
  const x = overview.times[entry.times];
  const layer = (name, colour, from, to) => ({
    shape: "line", name, role: name.toLowerCase(), colour, marker: "circle", dashes: [], thinned: false,
    x: x.slice(from, to), y: entry.y.slice(from, to), upper: [],
  });
  const chart = {
    kind: "chart", title: "In outline", scale: entry.dated ? "dates" : "numbers", xTitle: "", yTitle: "", opening: null,
    remark: entry.width > 1 ? `Each point is the mean of up to ${entry.width} steps.` : "", categories: [],
    layers: [layer("Observed", "#2b3440", 0, entry.observed), layer("Forecast", "#0072b2", entry.observed)]
      .filter((one) => one.x.length > 0),
  };
  const words = { kind: "text", style: entry.status === "ok" ? "normal" : "warning", text: entry.words };
  return [...(entry.words === "" ? [] : [words]), ...(x.length === 0 ? [] : [chart])];
}
