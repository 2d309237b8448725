// Axes and text that all figures share.

// In a narrow window, a drawing of full width would shrink until its text could not be read.
const WIDTH = innerWidth > 0 && innerWidth < 760 ? 760 : 960;
const INK = "#1c2530";
const SOFT = "#55616f";
const FONT = 'Arial, Helvetica, sans-serif';
const TEXT = { color: INK, fontSize: 14, fontFamily: FONT };
const RICH = {
  sub: { fontSize: 11, padding: [8, 0, 0, 0] },
  sup: { fontSize: 11, padding: [0, 0, 9, 0] },
};

/** Sets the subscripts of symbols such as k_h, by the same rule as Symbols.java. */
function withSubscripts(text) {
  return text.replace(/(?<=(?<![\p{L}_.])\p{L})_(\p{L}{1,2})(?![\p{L}_])/gu, "{sub|$1}");
}

function label(text, x, y, style = {}) {
  return { type: "text", x, y, z: 10, silent: true, style: { text, fill: INK, fontSize: 14, fontFamily: FONT, ...style } };
}

function extent(values) {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

function axisStyle(column, vertical, named = true) {
  return {
    name: named ? withSubscripts(heading(column)) : "",
    nameLocation: "middle",
    nameGap: vertical ? 60 : 30,
    nameMoveOverlap: false,
    nameTextStyle: { ...TEXT, rich: RICH },
    axisLine: { show: true, onZero: false, lineStyle: { color: SOFT } },
    axisTick: { show: true },
    axisLabel: { ...TEXT, fontSize: 13, hideOverlap: true },
    splitLine: { lineStyle: { color: "#e3e7ec" } },
  };
}

/** An axis for these numbers. A logarithmic one that would span under a decade is drawn linear. */
function numberAxis(style, values, log, ticks) {
  const [low, high] = extent(log ? values.filter((value) => value > 0) : values);
  if (log && high >= 10 * low) {
    const [first, last] = [Math.floor(Math.log10(low) + 1e-9), Math.ceil(Math.log10(high) - 1e-9)];
    const formatter = (value) => `10{sup|${String(Math.round(Math.log10(value))).replace("-", "−")}}`;
    return {
      ...style,
      type: "log",
      min: Number(`1e${first}`),
      max: Number(`1e${last}`),
      interval: Math.ceil((last - first) / (2 * ticks)),
      // Lines at 2 to 9 times each power, where there is room for them.
      minorTick: { show: last - first <= 4, splitNumber: 9 },
      minorSplitLine: { show: last - first <= 4, lineStyle: { color: "#f1f3f6" } },
      axisLabel: { ...style.axisLabel, formatter, rich: RICH },
    };
  }
  const tiny = Math.abs(high) < 1e-3;
  const tick = (value) => (tiny && value !== 0 ? Number(value.toPrecision(10)).toExponential() : shownNumber(value));
  const axisLabel = { ...style.axisLabel, formatter: (value) => tick(value).replace("-", "−") };
  return { ...style, type: "value", axisLabel, ...roundScale(...extent(values), ticks, low < high && values.every(Number.isInteger) && high > 1) };
}

/** Round limits around a range, in about this many steps. Whole numbers, such as zones, get no ticks between them. */
function roundScale(low, high, ticks, whole) {
  if (!Number.isFinite(low)) return { min: 0, max: 1 };
  const least = 0.05 * Math.abs(high) || 1;
  const rough = Math.max(Math.max(high - low, least) / ticks, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const interval = [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999) * power;
  const pad = high - low < least ? 1 : 0;
  const multiple = (count) => Number((count * interval).toPrecision(12));
  const first = Math.floor(low / interval + 1e-9) - pad;
  return { min: multiple(low >= 0 ? Math.max(0, first) : first), max: multiple(Math.ceil(high / interval - 1e-9) + pad), interval };
}
