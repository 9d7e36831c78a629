import { type Content, tag } from "../markup";
import { fitted, LINE_HEIGHT, label, MUTED, type Point, pathData, textWidth, wrapped } from "../svg";
import type { Series } from "./series";

const SWATCH = 30;

/** A line's number in a ring. */
export const badge = ([x, y]: Point, { colour, badge: number }: Series): Content => [
  tag("circle", { cx: x, cy: y, r: 7.5, fill: "#fff", stroke: colour, "stroke-width": 1.25 }),
  label([x, y + 3.6], String(number), { "text-anchor": "middle", "font-size": 10, "font-weight": 700 }),
];

/** Each symbol as a regular polygon: its corners, the angle of the first, and its radius. */
const polygons = { circle: [24, 0, 4.5], square: [4, 45, 5.6], triangle: [3, -90, 6.2], diamond: [4, 0, 6] };

function swatch([x, y]: Point, series: Series): Content {
  const { mark, colour, dash, weight = 2, symbol = "circle", hollow } = series;
  if (mark === "area") return tag("rect", { x: x + 3, y: y - 6, width: SWATCH - 6, height: 12, fill: colour });
  const middle: Point = [x + SWATCH / 2, y];
  if (series.badge) return badge(middle, series);
  if (mark === "line") {
    const stroke = { stroke: colour, "stroke-width": weight, "stroke-dasharray": dash, "stroke-linecap": "round" };
    return tag("path", { d: `M${x + 1},${y}h${SWATCH - 2}`, ...stroke });
  }
  const [corners, first, radius] = polygons[symbol];
  const outline = Array.from({ length: corners }, (_, corner): Point => {
    const angle = (Math.PI * (first + (360 * corner) / corners)) / 180;
    return [middle[0] + radius * Math.cos(angle) * (symbol === "diamond" ? 0.7 : 1), y + radius * Math.sin(angle)];
  });
  return tag("path", {
    d: `${pathData(outline)}Z`,
    fill: hollow ? "#fff" : colour,
    stroke: colour,
    "stroke-width": 1.25,
  });
}

/** The legend in as many columns as fit, then the notes, from `top` down. */
export function legend(
  series: readonly Series[],
  notes: readonly string[],
  width: number,
  top: number,
): { content: Content; bottom: number } {
  const entries = series.filter(
    (each, index) => each.label && series.findIndex((other) => other.label === each.label) === index,
  );
  const texts = entries.map((entry) => fitted(entry.label ?? "", width - SWATCH - 12));
  const widths = texts.map((text) => SWATCH + textWidth(text) + 16);
  const inOneRow = widths.reduce((sum, each) => sum + each, 0) <= width;
  const widest = Math.max(1, ...widths);
  const columns = inOneRow ? entries.length : Math.max(1, Math.floor((width + 8) / widest));
  const rows = Math.ceil(entries.length / Math.max(1, columns));
  const items = entries.map((entry, index) => {
    const before = widths.slice(0, index).reduce((sum, each) => sum + each, 0);
    const x = Math.round(2 + (inOneRow ? before : Math.floor(index / rows) * widest));
    const y = top + 12 + (index % rows) * (LINE_HEIGHT + 1);
    return [swatch([x, y], entry), label([x + SWATCH + 4, y + 4], texts[index])];
  });
  const below = top + 3 + rows * (LINE_HEIGHT + 1);
  const lines = notes.flatMap((note) => wrapped(note, width - 4));
  return {
    content: [items, lines.map((line, row) => label([2, below + 13 + row * LINE_HEIGHT], line, { fill: MUTED }))],
    bottom: below + lines.length * LINE_HEIGHT + 2,
  };
}
