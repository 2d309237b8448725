// The small plot of a distribution, from points that the server computed.

import { h, svg } from "../dom.js";
import { shownUnit } from "./fields.js";

const [WIDTH, HEIGHT, MARGIN] = [150, 54, 4];

/** Three digits, or as many as it takes to tell the ends of the range apart. */
function shown(value, span) {
  const digits = Math.min(12, Math.max(3, Math.ceil(Math.log10(Math.abs(value) / span || 1)) + 2));
  const rounded = Number((Math.abs(value) < 1e-9 * span ? 0 : value).toPrecision(digits));
  const far = rounded !== 0 && (Math.abs(rounded) >= 1e7 || Math.abs(rounded) < 1e-4);
  return (far ? rounded.toExponential() : String(rounded)).replace(/^-/, "−");
}

export function density(curve) {
  if (!curve) return null;
  const { points, mean, low, high, unit } = curve;
  const [from, to] = [points[0][0], points.at(-1)[0]];
  // A density may be infinite at a bound, which would flatten the rest.
  const top = Math.min(Math.max(...points.map(([, y]) => y)), 8 / (high - low));
  const x = (value) => MARGIN + ((WIDTH - 2 * MARGIN) * (value - from)) / (to - from);
  const y = (value) => HEIGHT - 1 - (HEIGHT - 4) * Math.min(1, value / top);
  const at = (value) => {
    const i = Math.max(1, points.findIndex(([each]) => each >= value));
    const [[x0, y0], [x1, y1]] = [points[i - 1], points[i]];
    return [value, Math.max(0, y0 + ((y1 - y0) * (value - x0)) / (x1 - x0 || 1))];
  };
  const area = (part, name) => svg("polygon", { class: name, points: [[part[0][0], 0], ...part, [part.at(-1)[0], 0]].map(([a, b]) => `${x(a)},${y(b)}`).join(" ") });
  const text = (value) => shown(value, high - low);
  const drawing = svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": "Probability density" },
    area([at(low), ...points.filter(([each]) => each > low && each < high), at(high)], "middle"),
    area(points, "whole"),
    svg("line", { x1: x(mean), x2: x(mean), y1: y(0), y2: y(at(mean)[1]) }));
  return [drawing, h("p", {}, `mean ${text(mean)} ${shownUnit(unit)}`), h("p", { title: "The shaded part, from the 5% to the 95% fractile" }, `90% in ${text(low)} to ${text(high)}`)];
}
