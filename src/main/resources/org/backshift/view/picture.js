// A strip of the page as a picture, which scales to any paper and takes on none of a report's styles.
"use strict";

/** The lines that the browser broke a text node into, each with its box. */
function linesOf(textNode) {
  const lines = [];
  const range = document.createRange();
  let offset = 0;
  for (const character of textNode.data) {
    range.setStart(textNode, offset);
    range.setEnd(textNode, (offset += character.length));
    const { left, right, top, bottom } = range.getBoundingClientRect();
    const line = lines[lines.length - 1];
    if (left === right && /\s/.test(character)) {
      continue;
    }
    if (line && top < line.middle) {
      line.text += character;
      line.left = Math.min(line.left, left);
      line.right = Math.max(line.right, right);
    } else {
      lines.push({ text: character, left, right, middle: (top + bottom) / 2 });
    }
  }
  return lines;
}

function textShapes(textNode) {
  const style = getComputedStyle(textNode.parentElement);
  return linesOf(textNode).map(({ text, left, right, middle }) =>
    svgElement("text", {
      x: left,
      y: middle,
      // The reader's machine may have other fonts, and the text must still keep to its place.
      textLength: right - left,
      lengthAdjust: "spacingAndGlyphs",
      "dominant-baseline": "central",
      fill: style.color,
      style: `font: ${style.fontWeight} ${style.fontSize} ${style.fontFamily}; white-space: pre`,
    }, text),
  );
}

/** The background, and the two borders that a sheet's styles use. */
function boxShapes(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  const style = getComputedStyle(node);
  const under = parseFloat(style.borderBottomWidth);
  return [
    { x, y, width, height, fill: style.backgroundColor },
    { x, y, width: parseFloat(style.borderLeftWidth), height, fill: style.borderLeftColor },
    { x, y: y + height - under, width, height: under, fill: style.borderBottomColor },
  ]
    .filter((box) => box.width > 0 && box.height > 0 && box.fill !== "rgba(0, 0, 0, 0)")
    .map((box) => svgElement("rect", box));
}

function shapesOf(node) {
  if (node instanceof Text) {
    return textShapes(node);
  }
  if (node.getClientRects().length === 0) {
    return [];
  }
  if (node instanceof SVGSVGElement) {
    // Copied as elements, since ECharts 5.3 does not escape text when it writes SVG.
    const { x, y } = node.getBoundingClientRect();
    return [svgElement("g", { transform: `translate(${x} ${y})` }, ...node.cloneNode(true).childNodes)];
  }
  return [...boxShapes(node), ...[...node.childNodes].flatMap(shapesOf)];
}

/** The strip across the page that holds these elements, as { url, width, height } of an SVG. */
function svgOf(nodes) {
  const margin = 5;
  const boxes = nodes.map((node) => node.getBoundingClientRect());
  const { x, width } = document.body.getBoundingClientRect();
  const y = Math.min(...boxes.map((box) => box.top)) - margin;
  const height = Math.ceil(Math.max(...boxes.map((box) => box.bottom)) + margin - y);
  const svg = svgElement(
    "svg",
    { width, height, viewBox: `${x} ${y} ${width} ${height}` },
    svgElement("rect", { x, y, width, height, fill: "#fff" }),
    ...nodes.flatMap(shapesOf),
  );
  // One character that XML forbids, in any name, would blank the whole picture.
  const xml = new XMLSerializer().serializeToString(svg).replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/gu, "\ufffd");
  return { url: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(xml)}`, width, height };
}

/** The picture as a data URL in the format "SVG" or "PNG". */
async function urlIn(format, { url, width, height }) {
  if (format === "SVG") {
    return url;
  }
  const image = new Image();
  await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: url }));
  const canvas = Object.assign(element("canvas"), { width: 2 * width, height: 2 * height });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/png");
}
