// The lines of a technical drawing.
import { type Attributes, type Content, type Markup, short, tag } from "../markup";
import { halo, INK, label, type Point, polygon, polyline, textWidth } from "../svg";

const ARROW = 8;

const THIN: Attributes = { stroke: INK, "stroke-width": 0.6 };
export const CHAIN: Attributes = { ...THIN, "stroke-dasharray": "14 3 2 3" };

export const segment = (from: Point, to: Point, style = THIN): Markup => polyline([from, to], style);

/** An arrowhead at `tip`, pointing away from `from`. */
function arrowhead(tip: Point, from: Point): Markup {
  const angle = Math.atan2(from[1] - tip[1], from[0] - tip[0]);
  const barb = (turn: number): Point => [
    tip[0] + ARROW * Math.cos(angle + turn),
    tip[1] + ARROW * Math.sin(angle + turn),
  ];
  return polygon([tip, barb(0.26), barb(-0.26)]);
}

/** A dimension line. Where it is too short to hold its arrowheads, they stand outside. */
export function span(from: Point, to: Point): Content {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length >= 3 * ARROW) return [segment(from, to), arrowhead(from, to), arrowhead(to, from)];
  const [dx, dy] = length > 0 ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [1, 0];
  const before: Point = [from[0] - 12 * dx, from[1] - 12 * dy];
  const after: Point = [to[0] + 12 * dx, to[1] + 12 * dy];
  return [segment(before, after), arrowhead(from, before), arrowhead(to, after)];
}

/** An angle about the origin, anticlockwise from `start`. Where it is too short to hold its arrowheads, they stand outside. */
export function angleSpan(radius: number, start: number, angle: number): Content {
  const on = (turned: number): Point => [radius * Math.cos(start + turned), -radius * Math.sin(start + turned)];
  if (radius * angle < 3 * ARROW) return angle > 1e-3 && span(on(0), on(angle));
  const arc = Array.from({ length: 49 }, (_, step) => on((angle * step) / 48));
  const head = ARROW / radius;
  return [polyline(arc, THIN), arrowhead(on(0), on(head)), arrowhead(on(angle), on(angle - head))];
}

/** A diameter, dimensioned at `x` beside the end of the spring at `end`. Its text is centred `drop` below the axis. */
export function diameter(end: number, x: number, radius: number, text: string, drop = 0): Content {
  const side = Math.sign(x - end);
  const baseline = short(side < 0 ? x - 9 : x + 16);
  return [
    [-radius, radius].map((y) => segment([end + 2 * side, y], [x + 4 * side, y])),
    span([x, -radius], [x, radius]),
    label([baseline, drop], text, { transform: `rotate(-90 ${baseline} ${short(drop)})`, "text-anchor": "middle" }),
  ];
}

/** A note on a reference line at height `y`, with a leader down to `tip`. Also gives the line's left end. */
export function leader(tip: Point, y: number, text: string): { content: Content; left: number } {
  const knee: Point = [tip[0] - 8, y];
  const left = knee[0] - textWidth(text) - 2;
  return {
    content: [
      polyline([tip, knee, [left, y]], THIN),
      arrowhead(tip, knee),
      label([knee[0] - 2, y - 4], text, { "text-anchor": "end", ...halo }),
    ],
    left,
  };
}

export const ring = (radius: number, style: Attributes): Markup => tag("circle", { r: radius, fill: "none", ...style });
