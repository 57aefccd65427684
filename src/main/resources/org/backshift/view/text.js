// Values as text, and text as elements. Nothing on the page is ever parsed as HTML.
"use strict";

function element(tag, className = "", ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function svgElement(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

/** Returns the test of whether a text holds all the words of a query. */
function matcher(query) {
  const words = query.toLowerCase().split(/\s+/);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}

function byId(id) {
  return document.getElementById(id);
}

/** Five significant digits, but never fewer than two decimals: 1e9 + 0.25 keeps its quarter. */
function formatNumber(value) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) {
    return value.toExponential(3);
  }
  return String(Number(size >= 1000 ? value.toFixed(2) : value.toPrecision(5)));
}

/** Commas between the thousands, from five digits on so that a year stays a year. */
function grouped(text) {
  return text.replace(/^-?\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** About four significant digits, and at least two decimals. */
function decimalsFor(size) {
  return size < 0.01 ? 3 - Math.floor(Math.log10(size)) : size < 1 ? 4 : size < 10 ? 3 : 2;
}

/** Returns the function that spells out a column's numbers, with the digits that tell them apart. */
function columnFormatter(header, values) {
  if (header.toLowerCase() === "p-value") {
    return (value) => (value < 1e-4 ? "< 0.0001" : value.toFixed(4));
  }
  const sizes = values.map(Math.abs).filter((size) => size > 0);
  const least = Math.min(...sizes);
  // Numbers of one kind line up at the point. A column "Value" mixes counts and measures.
  const isAligned =
    header !== "Value" && least >= 1e-4 && Math.max(...sizes) < 1000 * least && !values.every(Number.isInteger);
  const formatter = (extra) => (value) => {
    const size = Math.abs(value);
    if (size !== 0 && (size < 1e-4 || size >= 1e15)) {
      return value.toExponential(2 + extra);
    }
    const isCount = !isAligned && Number.isInteger(value);
    return grouped(value.toFixed(isCount ? 0 : decimalsFor(isAligned ? least : size) + extra));
  };
  const formatters = [0, 1, 2, 3].map(formatter);
  const distinct = formatters.map((format) => new Set(values.map(format)).size);
  return formatters[distinct.indexOf(Math.max(...distinct))];
}

/** A tick is a round number already; this drops the noise of binary fractions. */
function formatTick(value) {
  const round = Number(value.toPrecision(14));
  return round !== 0 && Math.abs(round) < 1e-4 ? round.toExponential() : String(round);
}

function formatAmountTick(value) {
  return grouped(formatTick(value));
}

/** Times are wall-clock readings stored as if in UTC, so the browser's zone plays no part. */
function formatTime(millis, withClock) {
  const [date, clock] = new Date(millis).toISOString().split("T");
  return withClock ? `${date} ${clock.replace(/(:00)?\.000Z$|Z$/, "")}` : date;
}

/** Returns the function that spells out the x values of a chart. */
function xFormatter(panel) {
  if (panel.scale === "dates") {
    const day = 86400000;
    const withClock = dataLayers(panel).some((layer) => layer.x.some((x) => x % day !== 0));
    return (x) => formatTime(x, withClock);
  }
  return panel.scale === "categories" ? (x) => panel.categories[x] ?? "" : (x) => `${panel.xTitle} ${formatNumber(x)}`;
}
