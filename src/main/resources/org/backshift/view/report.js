// The opening section as a sheet for a report, where nobody can scroll, point or choose a series.
"use strict";

/** A frame has this height if its layout sets none, and the report then grows with its content. */
const UNSET_FRAME_HEIGHT = 150;

/** KNIME crops a picture that is taller than the paper. */
const MOST_TABLE_ROWS = 25;

/** An overview's list is shortened until it fits under the total, but no further than this. */
const FEWEST_LISTED = 3;

/** A frame from another origin may learn its size after it has loaded, and a hidden one never. */
function frameIsSized() {
  return new Promise((resolve) => {
    addEventListener("resize", resolve, { once: true });
    setTimeout(resolve, 10000);
  });
}

/** The frame's shape, at a width whose text can be read on paper. */
async function sheetSize() {
  if (innerWidth === 0) {
    await frameIsSized();
  }
  const frameWidth = innerWidth || 900;
  const width = Math.min(900, Math.max(480, 1.2 * frameWidth));
  if (innerHeight <= UNSET_FRAME_HEIGHT) {
    return { width: Math.round(width), height: Infinity };
  }
  const scale = Math.max(width / frameWidth, 300 / innerHeight);
  return { width: Math.round(scale * frameWidth), height: Math.floor(scale * innerHeight) };
}

function shortened(panel) {
  const excess = panel.kind === "grid" ? panel.rows.length - MOST_TABLE_ROWS : 0;
  return excess > 0
    ? { ...panel, rows: panel.rows.slice(0, MOST_TABLE_ROWS), omittedRows: panel.omittedRows + excess }
    : panel;
}

function shrinkToWidth(table) {
  const share = table.parentElement.clientWidth / table.offsetWidth;
  if (share < 1) {
    table.style.fontSize = `${0.98 * share}em`;
  }
}

/** Warnings and the first chart always stay. Then come text, tables and charts, while they fit. */
function keepWhatFits(rows, height) {
  const lead = rows.find(hasChart) ?? rows[0];
  const leftOut = new Set(rows.filter((row) => row !== lead && !isWarning(row)));
  const nameOf = ({ panel }) => panel.title ?? (panel.style === "equation" ? "Equation" : "Notes");
  const update = () => {
    rows.forEach((row) => row.forEach(({ node }) => (node.hidden = leftOut.has(row))));
    const names = new Set(rows.filter((row) => leftOut.has(row)).flat().map(nameOf));
    byId("left-out").textContent = names.size > 0 ? `Left out for lack of room: ${[...names].join("; ")}.` : "";
  };
  for (const row of rows.filter(hasChart)) {
    // A forecast is what the report is read for.
    const isForecast = chartsOf(row)[0].panel.layers.some((layer) => layer.role === "forecast");
    const share = row !== lead ? 0 : isForecast ? 0.45 : 0.3;
    setPlotHeight(row, withLegends(row, Math.max(PLOT.small, share * height)));
  }
  const rank = (row) => (hasChart(row) ? 2 : row[0].panel.kind === "grid" ? 1 : 0);
  for (const row of [...leftOut].sort((a, b) => rank(a) - rank(b))) {
    leftOut.delete(row);
    update();
    if (spareHeight(height) < 0) {
      leftOut.add(row);
    }
  }
  update();
  const kept = rows.filter((row) => !leftOut.has(row));
  addToPlots(kept.filter(hasChart), spareHeight(height));
  return kept;
}

/** Lays the page out as a sheet. Returns its strips, between which the paper may break. */
function layOutSheet({ width, height }, listed = MOST_TABLE_ROWS) {
  const { name, panels } = sections[opensOn]
    ?? { name: "", panels: [...view.overview.panels, listAsGrid(view.overview, listed)] };
  document.body.className = "sheet";
  document.body.style.width = `${width}px`;
  byId("picker").hidden = true;
  byId("only").hidden = false;
  const blocks = showPanels(noteWithoutPicker(), panels.map(shortened), name, true);
  let rows = arrangeInRows(blocks, width);
  document.querySelectorAll("table").forEach(shrinkToWidth);
  if (height === Infinity) {
    rows.filter(hasChart).forEach((row) => setPlotHeight(row, usualHeight(row)));
  } else {
    rows = keepWhatFits(rows, height);
    if (opensOn < 0 && listed > FEWEST_LISTED && blocks.at(-1).node.hidden) {
      return layOutSheet({ width, height }, Math.floor(0.8 * listed));
    }
  }
  redraw(rows.flat());

  const [first = [], ...rest] = rows.map((row) => row.map(({ node }) => node));
  const opening = [document.querySelector("header"), ...first];
  const footer = byId("left-out").textContent === "" ? [] : [byId("left-out")];
  return height === Infinity ? [opening, ...rest] : [[...opening, ...rest.flat(), ...footer]];
}

/** One element, as KNIME takes only the first. In a box of fixed shape it shrinks and is never cut. */
async function reportHtml(format) {
  const size = await sheetSize();
  const strips = layOutSheet(size).map((nodes) => ({
    picture: svgOf(nodes),
    alt: nodes.map((node) => node.innerText).join(" ").replace(/\s+/g, " "),
  }));
  const images = [];
  for (const { picture, alt } of strips) {
    const image = Object.assign(element("img"), { src: await urlIn(format, picture), alt });
    image.style.cssText = "display: block; width: 100%; object-fit: contain; object-position: top";
    images.push(image);
  }
  if (size.height === Infinity) {
    return element("div", "", ...images).outerHTML;
  }
  images[0].style.maxHeight = "100%";
  return images[0].outerHTML;
}

/** The sheet as the data URL of a single picture. */
async function sheetUrl(format) {
  return urlIn(format, svgOf(layOutSheet(await sheetSize()).flat()));
}
