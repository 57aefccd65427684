// A chart's frame as an ECharts option: axes, legend, tooltip and zoom.
"use strict";

const FONT = 'Roboto, "Segoe UI", Helvetica, Arial, sans-serif';
const MUTED = "#5c6773";

const DATE_LABELS = {
  year: "{yyyy}",
  month: "{MMM} {yyyy}",
  day: "{d} {MMM}",
  hour: "{HH}:{mm}",
  minute: "{HH}:{mm}",
  second: "{HH}:{mm}:{ss}",
};

function axis(name, nameGap, more) {
  return {
    type: "value",
    name,
    nameGap,
    nameLocation: "middle",
    nameTextStyle: { color: MUTED },
    axisLine: { onZero: false, lineStyle: { color: "#c3cbd4" } },
    splitLine: { lineStyle: { color: "#edf0f3" } },
    ...more,
    axisLabel: { color: MUTED, hideOverlap: true, formatter: formatTick, ...more.axisLabel },
  };
}

function hasBars(panel) {
  return panel.layers.some((layer) => layer.shape === "bars");
}

function xAxis(panel) {
  const isWhole = dataLayers(panel).every((layer) => layer.x.every(Number.isInteger));
  const scales = {
    dates: { type: "time", axisLabel: { formatter: DATE_LABELS } },
    numbers: { scale: true, minInterval: isWhole ? 1 : 0 },
    categories: {
      type: "category",
      data: panel.categories.map((_, i) => `#${i}`),
      axisLabel: {
        formatter: (key) => panel.categories[Number(key.slice(1))],
        overflow: "truncate",
        interval: panel.categories.length <= 12 ? 0 : "auto",
      },
    },
  };
  return axis(panel.xTitle, 25, { splitLine: { show: false }, ...scales[panel.scale] });
}

/** Room for the y axis's labels, whose length follows from the size and spread of the values. */
function yLabelWidth(panel) {
  const values = dataLayers(panel).flatMap((layer) => [...layer.y, ...layer.upper]);
  const known = values.filter((value) => value !== null);
  const low = known.reduce((a, b) => Math.min(a, b), Infinity);
  const high = known.reduce((a, b) => Math.max(a, b), -Infinity);
  if (known.length === 0) {
    return 20;
  }
  const step = 10 ** Math.floor(Math.log10((high - low || Math.abs(high) || 1) / 5));
  const ticks = [low, high].flatMap((end) => [0, 1].map((i) => (Math.round(end / step) + i) * step));
  return 7.5 * Math.max(...ticks.map((tick) => formatAmountTick(tick).length));
}

function tooltipRow(panel, layer, i) {
  const swatch = element("i");
  swatch.style.background = layer.colour;
  swatch.style.opacity = apparentOpacity(layer, panel);
  const values = layer.upper.length > 0 ? [...new Set([layer.y[i], layer.upper[i]])] : [layer.y[i]];
  if (values.some((value) => (value ?? null) === null)) {
    return "";
  }
  const shown = element("b", "", values.map(formatNumber).map(grouped).join(" to "));
  return element("div", "", swatch, layer.name || panel.yTitle, shown);
}

function tooltip(panel) {
  const formatX = xFormatter(panel);
  const layers = dataLayers(panel);
  const isScatter = layers.some((layer) => layer.shape === "points") &&
    layers.every((layer) => layer.shape === "points" || layer.role === "reference");
  const tip = (x, rows) => element("div", "tip", element("strong", "", formatX(x)), ...rows);
  const ofPoint = ({ value, seriesIndex, dataIndex }) =>
    tip(value[0], [tooltipRow(panel, panel.layers[seriesIndex], dataIndex)]);
  const ofColumn = ([{ value: [x] }]) =>
    tip(x, layers.map((layer) => tooltipRow(panel, layer, layer.x.indexOf(x))));
  return {
    trigger: isScatter ? "item" : "axis",
    formatter: isScatter ? ofPoint : ofColumn,
    confine: true,
    transitionDuration: 0,
    textStyle: { color: "#1f2933", fontSize: 12 },
  };
}

function zoom(panel, isStatic) {
  // A plain wheel has to keep scrolling the page; see keepPageScrolling.
  const range = { filterMode: "weakFilter", ...(panel.opening === null ? {} : { startValue: panel.opening }) };
  const wheel = { type: "inside", ...range };
  const slider = {
    type: "slider",
    ...range,
    height: 16,
    bottom: 6,
    brushSelect: false,
    showDataShadow: false,
    showDetail: false,
    borderColor: "#dde2e8",
    fillerColor: "rgba(0, 114, 178, 0.08)",
  };
  return panel.half || isStatic ? [wheel] : [wheel, slider];
}

function plainFrame(panel, isStatic) {
  const labelWidth = yLabelWidth(panel);
  return {
    grid: { left: labelWidth + 44, right: 24 },
    xAxis: xAxis(panel),
    yAxis: axis(panel.yTitle, labelWidth + 20, { scale: !hasBars(panel), axisLabel: { formatter: formatAmountTick } }),
    dataZoom: zoom(panel, isStatic),
  };
}

function squareFrame(panel) {
  const coordinates = dataLayers(panel).flatMap((layer) => [...layer.x, ...layer.y]);
  const reach = 1.1 * coordinates.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  const range = { min: -reach, max: reach, axisLabel: { showMinLabel: false, showMaxLabel: false } };
  return {
    grid: {},
    xAxis: axis(panel.xTitle, 25, range),
    yAxis: axis(panel.yTitle, 38, range),
  };
}

/** Fills the chart's element. A low one does without the slider, and has fewer ticks. */
function fitChart(chart, panel) {
  const { clientWidth: width, clientHeight } = chart.getDom();
  const top = Math.max(18, 14 + legendHeight(panel, width));
  const hasSlider = chart.getModel().getComponent("dataZoom", 1) !== undefined;
  const showsSlider = hasSlider && clientHeight - top >= 300;
  const height = Math.max(0, clientHeight - top - (showsSlider ? 72 : 42));
  const side = Math.max(0, Math.min(height, width - 80));
  const isSquare = panel.scale === "unit_circle";
  const ticks = (length, each) => Math.max(2, Math.min(5, Math.floor(length / each)));
  const labelWidth = Math.max(40, (width - 110) / panel.categories.length);
  chart.resize();
  chart.setOption({
    grid: isSquare ? { top, left: Math.max(56, (width - side) / 2), width: side, height: side } : { top, height },
    legend: { formatter: (key) => legendLabel(panel.layers[Number(key)], width) },
    xAxis: {
      nameTruncate: { maxWidth: Math.max(60, width - 120) },
      ...(isSquare ? { splitNumber: ticks(side, 36) } : {}),
      ...(panel.scale === "categories" ? { axisLabel: { width: labelWidth } } : {}),
    },
    yAxis: { nameTruncate: { maxWidth: height + 2 * Math.min(top, 36) }, splitNumber: ticks(isSquare ? side : height, 36) },
    ...(hasSlider ? { dataZoom: [{}, { show: showsSlider }] } : {}),
  });
}

function chartOption(panel, isStatic) {
  return {
    useUTC: true,
    animation: false,
    textStyle: { fontFamily: FONT },
    legend: legend(panel),
    tooltip: tooltip(panel),
    series: chartSeries(panel),
    ...(panel.scale === "unit_circle" ? squareFrame(panel) : plainFrame(panel, isStatic)),
  };
}
