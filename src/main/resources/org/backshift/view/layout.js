// Shares the window among a section's blocks. A block is { panel, node }, with `chart` if it has one.
"use strict";

const TWO_COLUMNS_FROM = 760;
const COMPACT_BELOW = 560;

/** Heights of a plot with its axes, without its legend. */
const PLOT = { least: 120, small: 170, comfortable: 250, half: 286, square: 310, full: 384 };

/** Pairs neighbours of half width, where there is room for two. */
function arrangeInRows(blocks, width) {
  const rows = [];
  for (const block of blocks) {
    const last = rows[rows.length - 1];
    if (width >= TWO_COLUMNS_FROM && block.panel.half && last?.length === 1 && last[0].panel.half) {
      last.push(block);
    } else {
      rows.push([block]);
    }
  }
  for (const row of rows) {
    const isHalf = row.length === 2 || (width >= TWO_COLUMNS_FROM && row[0].panel.half && !row[0].chart);
    row.forEach(({ node }) => node.classList.toggle("beside", Boolean(isHalf)));
  }
  return rows;
}

function chartsOf(row) {
  return row.filter((block) => block.chart);
}

function hasChart(row) {
  return chartsOf(row).length > 0;
}

function isWarning([{ panel }]) {
  return panel.style === "warning";
}

function withLegends(row, height) {
  return height + Math.max(...chartsOf(row).map(({ panel, chart }) => legendHeight(panel, chart.getDom().clientWidth)));
}

function usualHeight(row) {
  const usual = ({ panel }) => (panel.scale === "unit_circle" ? PLOT.square : panel.half ? PLOT.half : PLOT.full);
  return withLegends(row, Math.max(...chartsOf(row).map(usual)));
}

function setPlotHeight(row, height) {
  const pixels = Math.floor(Math.max(height, withLegends(row, PLOT.least)));
  chartsOf(row).forEach(({ chart }) => (chart.getDom().style.height = `${pixels}px`));
}

function spareHeight(height) {
  return height - document.body.getBoundingClientRect().height;
}

function addToPlots(rows, height) {
  for (const row of rows) {
    setPlotHeight(row, chartsOf(row)[0].chart.getDom().clientHeight + height / rows.length);
  }
}

function redraw(blocks) {
  chartsOf(blocks).forEach(({ chart, panel }) => fitChart(chart, panel));
}

/** Gets the row's axes into the first screen, if need be by moving it ahead of all but warnings. */
function bringIntoSight(row, rows) {
  const plotEdge = (side) => Math.max(...chartsOf(row).map(({ chart }) => chart.getDom().getBoundingClientRect()[side]));
  const room = () => innerHeight - scrollY - plotEdge("top") - 2;
  const comfortable = withLegends(row, PLOT.comfortable);
  if (room() < Math.min(comfortable, withLegends(row, Math.max(PLOT.small, 0.56 * innerHeight)))) {
    const ahead = (other) => (isWarning(other) ? -2 : other === row ? -1 : 0);
    rows.forEach((other) => other.forEach(({ node }) => (node.style.order = ahead(other))));
    document.body.classList.toggle("cramped", room() < withLegends(row, PLOT.small));
  }
  // A strip of the next panel would be of no use, so the chart takes that too.
  if (room() < 1.25 * usualHeight(row)) {
    const margin = parseFloat(getComputedStyle(document.body).paddingBottom);
    const withRemarks = room() - (row[0].node.getBoundingClientRect().bottom - plotEdge("bottom")) - margin;
    setPlotHeight(row, withRemarks >= comfortable ? withRemarks : room());
  }
}

function fitToWindow(blocks) {
  document.body.classList.toggle("compact", innerHeight < COMPACT_BELOW);
  document.body.classList.remove("cramped");
  blocks.forEach(({ node }) => (node.style.order = ""));
  const rows = arrangeInRows(blocks, innerWidth);
  const chartRows = rows.filter(hasChart);
  chartRows.forEach((row) => setPlotHeight(row, usualHeight(row)));
  if (chartRows.length > 0 && innerHeight >= COMPACT_BELOW && blocks.some(({ panel }) => panel.kind === "list")) {
    // The list is what an overview is read for, so its top is in the first screen too.
    setPlotHeight(chartRows[0], withLegends(chartRows[0], Math.min(PLOT.half, Math.max(PLOT.small, 0.28 * innerHeight))));
  } else if (chartRows.length > 0) {
    bringIntoSight(chartRows[0], rows);
    addToPlots(chartRows, Math.max(0, spareHeight(innerHeight)));
  }
  redraw(blocks);
}
