// Each kind of panel as elements of the page.
"use strict";

function card(panel, ...children) {
  return element("section", panel.half ? "card half" : "card", ...children);
}

function button(label, action) {
  const node = element("button", "", label);
  node.type = "button";
  node.addEventListener("click", action);
  return node;
}

function addText(parent, panel) {
  const key = panel.style === "equation" ? element("span", "remark", symbolsOf(panel.text)) : "";
  const paragraph = element("p", `text ${panel.style}`, panel.text, key);
  if (panel.style === "warning") {
    // A cramped window shows one line of it, and the rest while it has the focus.
    paragraph.tabIndex = 0;
  }
  parent.append(paragraph);
}

function addGrid(parent, panel) {
  const isNumber = (cell) => typeof cell === "number";
  const columns = panel.headers
    .map((header, i) => ({ header, cells: panel.rows.map((row) => row[i]) }))
    .filter(({ cells }) => cells.length === 0 || cells.some((cell) => cell !== ""))
    .map(({ header, cells }) => {
      const format = columnFormatter(header, cells.filter(isNumber));
      const texts = cells.map((cell) => (isNumber(cell) ? format(cell) : cell));
      return { header, texts, className: cells.some(isNumber) || panel.figures?.includes(header) ? "number" : "" };
    });
  const row = (tag, text) =>
    element("tr", "", ...columns.map((column) => element(tag, column.className, explained(text(column)))));
  const table = element(
    "table",
    "",
    element("thead", "", row("th", (column) => column.header)),
    element("tbody", "", ...panel.rows.map((_, i) => row("td", (column) => column.texts[i]))),
  );
  const omitted = panel.omittedRows > 0 ? `Further rows, not shown here: ${panel.omittedRows}.` : "";
  parent.append(
    card(
      panel,
      element("div", "heading", element("h2", "", panel.title)),
      element("div", "scroll", table),
      element("p", "remark", omitted),
    ),
  );
}

/** Shows the image first, because a host's sandbox may block a download without a word. */
function exportImage(chart, caption) {
  const ratio = 2;
  const margin = 36 * ratio;
  const plot = chart.renderToCanvas({ pixelRatio: ratio, backgroundColor: "#fff" });
  const canvas = element("canvas");
  canvas.width = plot.width;
  canvas.height = plot.height + margin;
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(plot, 0, margin);
  pen.fillStyle = "#1f2933";
  pen.font = `600 ${14 * ratio}px ${FONT}`;
  pen.fillText(caption, margin / 3, margin / 1.6, canvas.width - margin);
  byId("picture").src = byId("download").href = canvas.toDataURL("image/png");
  byId("download").download = `${caption.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 80) || "chart"}.png`;
  byId("export").showModal();
}

/** ECharts swallows every wheel event over a plot, even those it is told not to zoom on. */
function keepPageScrolling(plot) {
  const hideFromChart = (event) => event.ctrlKey || event.stopPropagation();
  for (const type of ["wheel", "mousewheel"]) {
    plot.addEventListener(type, hideFromChart, { capture: true, passive: true });
  }
}

function chartButtons(chart, panel, sectionName) {
  const caption = [sectionName, panel.title].filter(Boolean).join(": ");
  const save = button("Save image", () => exportImage(chart, caption));
  if (panel.scale === "unit_circle") {
    return [save];
  }
  const zoomTo = (start, end) => chart.dispatchAction({ type: "dataZoom", start, end });
  const zoomIn = button("Zoom in", () => {
    const { start, end } = chart.getOption().dataZoom[0];
    // The latest dates and the first lags are what a reader wants to see closer.
    const middle = (start + end) / 2;
    return hasBars(panel) ? zoomTo(start, middle) : zoomTo(middle, end);
  });
  zoomIn.title = "Or hold Ctrl and scroll over the chart. Drag to move along.";
  return [zoomIn, button("Show all", () => zoomTo(0, 100)), save];
}

/** Returns the ECharts instance, which the caller has to fit to its size and to dispose of. */
function addChart(parent, panel, sectionName, isStatic) {
  const plot = element("div", panel.scale === "unit_circle" ? "plot square" : "plot");
  plot.setAttribute("role", "img");
  plot.setAttribute("aria-label", `${panel.title}: ${panel.yTitle} against ${panel.xTitle}`);
  const title = panel.title === byId("title").textContent ? "" : panel.title;
  const heading = element("div", "heading", element("h2", "", title));
  const recent = isStatic
    ? "Only the recent part of the history is drawn."
    : "The chart opens on the recent part; Show all gives the whole history.";
  const remarks = [
    panel.remark,
    panel.opening !== null && recent,
    panel.layers.some((layer) => layer.thinned) && "Not every point is drawn, but the highest and lowest are.",
  ];
  parent.append(card(panel, heading, plot, element("p", "remark", remarks.filter(Boolean).join(" "))));

  const chart = echarts.init(plot, null, { locale: "EN", renderer: isStatic ? "svg" : "canvas" });
  chart.setOption(chartOption(panel, isStatic));
  if (!isStatic) {
    keepPageScrolling(plot);
    heading.append(...chartButtons(chart, panel, sectionName));
  }
  return chart;
}
