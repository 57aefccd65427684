// A chart's layers as ECharts series.
//
// ECharts expands templates in names and uses them as object keys. So a series is named by a
// number, and users' text reaches the screen only as the result of a formatter function.
"use strict";

const BAND_OPACITY = 0.18;

function isRule(layer) {
  return layer.shape === "horizontal" || layer.shape === "vertical";
}

function dataLayers(panel) {
  return panel.layers.filter((layer) => !isRule(layer));
}

function seriesKey(panel, layer) {
  return String(panel.layers.findIndex((other) => !isRule(other) && other.name === layer.name));
}

function pairs(layer) {
  return layer.x.map((x, i) => [x, layer.y[i]]);
}

/** The more turns a line has, the thinner it is, or they would merge into a block. */
function lineWidth(layer) {
  const count = layer.x.length;
  if (layer.role === "reference" || count > (layer.role === "observed" ? 600 : 200)) {
    return 1;
  }
  return layer.role === "forecast" && count <= 60 ? 2 : 1.4;
}

function lineSeries(layer) {
  const isGap = (i) => (layer.y[i] ?? null) === null;
  const isAlone = (i) => !isGap(i) && isGap(i - 1) && isGap(i + 1);
  return {
    type: "line",
    z: 4,
    // A value between two gaps has no line, and would be invisible without a dot.
    data: pairs(layer).map((value, i) => (isAlone(i) ? { value, symbol: layer.marker } : value)),
    symbol: "none",
    symbolSize: 6,
    showAllSymbol: true,
    lineStyle: { width: lineWidth(layer), type: layer.dashes.length > 0 ? layer.dashes : "solid" },
  };
}

function pointSeries(layer) {
  return { type: "scatter", z: 5, data: pairs(layer), symbol: layer.marker, symbolSize: layer.x.length > 300 ? 4 : 8 };
}

function barSeries(layer, panel) {
  const bars = panel.layers.filter((other) => other.shape === "bars");
  // Layers that colour different bars of one plot must not make room for each other.
  const places = bars.flatMap((other) => other.x.filter((_, i) => other.y[i] !== null));
  const sideBySide = new Set(places).size < places.length;
  return {
    type: "bar",
    z: 3,
    data: pairs(layer),
    barGap: sideBySide ? "10%" : "-100%",
    barCategoryGap: "25%",
    barMinWidth: 1,
    barMaxWidth: 48,
  };
}

/** The stretches of a band between its gaps, each a list of [x, lower, upper]. */
function bandRuns(layer) {
  const runs = [[]];
  layer.x.forEach((x, i) => {
    const point = [x, layer.y[i], layer.upper[i]];
    if (point.includes(null)) {
      runs.push([]);
    } else {
      runs[runs.length - 1].push(point);
    }
  });
  return runs.filter((run) => run.length > 0);
}

function bandOutline(run, toPixel) {
  const edge = (side) => {
    const pixels = run.map((point) => toPixel([point[0], point[side]]));
    const [x, y] = pixels[0];
    return run.length > 1 ? pixels : [[x - 5, y], [x + 5, y]];
  };
  return [...edge(1), ...edge(2).reverse()];
}

// Stacked areas, the usual way to a band, go wrong where the lower edge is negative.
function bandSeries(layer) {
  const runs = bandRuns(layer);
  const polygon = (run, api) => ({
    type: "polygon",
    shape: { points: bandOutline(run, api.coord) },
    style: { fill: layer.colour, opacity: BAND_OPACITY },
  });
  return {
    type: "custom",
    z: 2,
    clip: true,
    silent: true,
    data: runs.flat(),
    encode: { x: 0, y: [1, 2] },
    // Every item gets a group, as ECharts 5.3 fails when a zoom removes one that has no element.
    renderItem: (item, api) => ({
      type: "group",
      $mergeChildren: false,
      children: item.dataIndexInside === 0 ? runs.map((run) => polygon(run, api)) : [],
    }),
  };
}

/** A box or a whisker for each category. A box without height is a line. */
function rangeSeries(layer) {
  const mark = (api) => {
    const [x, low] = api.coord([api.value(0), api.value(1)]);
    const high = api.coord([api.value(0), api.value(2)])[1];
    const width = layer.shape === "boxes" ? Math.min(48, 0.6 * api.size([1, 0])[0]) : 1;
    const height = Math.max(2, low - high);
    return { x: x - width / 2, y: (low + high - height) / 2, width, height };
  };
  return {
    type: "custom",
    z: 3,
    clip: true,
    data: bandRuns(layer).flat(),
    encode: { x: 0, y: [1, 2] },
    renderItem: (_, api) => ({ type: "rect", shape: mark(api), style: { fill: layer.colour } }),
  };
}

/** How dark a band looks, given the wider ones behind it. */
function apparentOpacity(layer, panel) {
  if (layer.shape !== "band") {
    return 1;
  }
  const area = (band) => bandRuns(band).flat().reduce((sum, [, low, high]) => sum + high - low, 0);
  const covering = panel.layers.filter(
    (other) => other.shape === "band" && other.role === layer.role && area(other) >= area(layer),
  );
  return 1 - (1 - BAND_OPACITY) ** covering.length;
}

function ruleSeries(layer, panel) {
  const across = layer.shape === "horizontal";
  const at = across ? layer.y[0] : layer.x[0];
  const anchor = dataLayers(panel).find((other) => other.x.length > 0);
  // Upright, and on a plate so that it can be read over the data.
  const labelPlace = across
    ? { position: "insideEndTop", backgroundColor: layer.name ? "#fffc" : "transparent" }
    : { position: "end", distance: 2 };
  return {
    type: "scatter",
    silent: true,
    symbolSize: 0,
    // An unseen point stretches the y axis to a limit that the data stay clear of.
    data: across && anchor ? [[anchor.x[anchor.x.length - 1], at]] : [],
    markLine: {
      z: 6,
      silent: true,
      symbol: "none",
      precision: -1,
      data: at === null ? [] : [across ? { yAxis: at } : { xAxis: at }],
      lineStyle: { color: layer.colour, type: "dashed", width: 1 },
      label: { formatter: () => layer.name, color: MUTED, fontSize: 11, ...labelPlace },
    },
  };
}

function unitCircleSeries() {
  const angles = Array.from({ length: 181 }, (_, i) => (i * Math.PI) / 90);
  return {
    type: "line",
    silent: true,
    symbol: "none",
    data: angles.map((angle) => [Math.cos(angle), Math.sin(angle)]),
    lineStyle: { color: "#7b8591", width: 1.2 },
  };
}

function chartSeries(panel) {
  const ranges = { band: bandSeries, boxes: rangeSeries, whiskers: rangeSeries };
  const shapes = { line: lineSeries, points: pointSeries, bars: barSeries, ...ranges };
  const series = panel.layers.map((layer) =>
    isRule(layer)
      ? ruleSeries(layer, panel)
      : {
          name: seriesKey(panel, layer),
          color: layer.colour,
          // Without a level, ECharts 5.3 warns of the dot that follows the pointer.
          zlevel: 0,
          progressive: 0,
          emphasis: { disabled: true },
          ...shapes[layer.shape](layer, panel),
        },
  );
  return panel.scale === "unit_circle" ? [...series, unitCircleSeries()] : series;
}
