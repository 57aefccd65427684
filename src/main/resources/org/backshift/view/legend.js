// A chart's legend. It wraps, so that no entry is hidden on screen or in an exported image.
"use strict";

const LEGEND = { icon: 22, gap: 10, row: 12, longestName: 280, font: `12px ${FONT}` };

function legendEntries(panel) {
  const entries = panel.layers.filter(
    (layer, i) => !isRule(layer) && layer.name !== "" && seriesKey(panel, layer) === String(i),
  );
  // The title says what a lone layer is, but not which factor a root belongs to.
  return dataLayers(panel).length > 1 || panel.scale === "unit_circle" ? entries : [];
}

/** Short enough for two to share a row, lest the legend crowd out a narrow chart. */
function legendLabel(layer, width) {
  const longest = Math.max(120, Math.min(LEGEND.longestName, width / 2 - 45));
  return echarts.format.truncateText(layer.name.replace(/\s+/g, " "), longest, LEGEND.font);
}

/** The pixels that the legend's rows take in a chart of this width. */
function legendHeight(panel, width) {
  let rows = 0;
  let free = 0;
  for (const layer of legendEntries(panel)) {
    const length = LEGEND.icon + 5 + echarts.format.getTextRect(legendLabel(layer, width), LEGEND.font).width;
    if (length > free) {
      rows++;
      free = width - 12;
    }
    free -= length + LEGEND.gap;
  }
  return rows * (LEGEND.row + LEGEND.gap);
}

function lineIcon(dashes) {
  const lengths = dashes.length > 0 ? dashes : [LEGEND.icon];
  let path = "path://";
  for (let x = 0, i = 0; x < LEGEND.icon; x += lengths[i++ % lengths.length]) {
    const end = Math.min(LEGEND.icon, x + lengths[i % lengths.length]);
    path += i % 2 === 0 ? `M${x} 0H${end}V2.5H${x}Z` : "";
  }
  return path;
}

function legend(panel) {
  const icon = (layer) => ({ line: lineIcon(layer.dashes), points: layer.marker })[layer.shape] ?? "rect";
  return {
    top: 2,
    itemWidth: LEGEND.icon,
    itemHeight: 10,
    itemGap: LEGEND.gap,
    textStyle: { color: MUTED },
    data: legendEntries(panel).map((layer) => ({
      name: seriesKey(panel, layer),
      icon: icon(layer),
      itemStyle: { color: layer.colour, opacity: apparentOpacity(layer, panel) },
    })),
  };
}
