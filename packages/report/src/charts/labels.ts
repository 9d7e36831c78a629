// What is drawn over a plot in pixels: hatching, and text and badges where they cover the least.
import { type Content, tag } from "../markup";
import { FONT_SIZE, halo, label, MUTED, type Point, pathData, polyline, textWidth } from "../svg";
import { badge } from "./legend";
import type { Plotted } from "./plot";
import type { Series } from "./series";

/** Text beside a point of the data. */
export interface Callout {
  at: Point;
  text: string;
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Pixels along a series, a few apart. */
function inkOf({ mark, points, steps }: Series, { toPixels }: Plotted): Point[] {
  const pixels = points.map(toPixels);
  if (mark === "points") return pixels;
  const corners = steps ? pixels.flatMap((to, i): Point[] => (i ? [[to[0], pixels[i - 1][1]], to] : [to])) : pixels;
  const ink = corners.slice(0, 1);
  for (const to of corners) {
    const from = ink[ink.length - 1];
    const count = Math.floor(distance(from, to) / 4);
    for (let step = 1; step <= count; step++)
      ink.push([from[0] + ((to[0] - from[0]) * step) / count, from[1] + ((to[1] - from[1]) * step) / count]);
  }
  return ink;
}

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const boxRound = ([x, y]: Point, radius: number): Box => ({
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

const isInside = ({ x, y, width, height }: Box, { left, right, top, bottom }: Plotted): boolean =>
  x >= left + 1 && x + width <= right - 1 && y >= top + 1 && y + height <= bottom - 1;

const cheapest = <T>(options: readonly T[], cost: (option: T, index: number) => number): T =>
  options.map((option, index) => ({ option, cost: cost(option, index) })).reduce((a, b) => (b.cost < a.cost ? b : a))
    .option;

/** Where text may stand round its point, from best to worst, as shares of its size. */
const sides: Point[] = [
  [-1, -1],
  [0, 0],
  [0, -1],
  [-1, 0],
  [-0.5, -1],
  [-0.5, 0],
  [0, -0.5],
  [-1, -0.5],
];

const nearestIn = (box: Box, [x, y]: Point): Point => [
  Math.max(box.x, Math.min(box.x + box.width, x)),
  Math.max(box.y, Math.min(box.y + box.height, y)),
];

const gapTo = (box: Box, point: Point): number => distance(point, nearestIn(box, point));

/** In pixels: points nearer than this look like one, and text further than this from its point needs a leader. */
const SAME_POINT = 3;
const BESIDE = 14;

/** How readily text in this box would be taken for that of another point. */
const confusion = (box: Box, own: Point, others: readonly Point[]): number =>
  others.reduce((sum, other) => sum + Math.max(0, Math.min(12, gapTo(box, own) + 5 - gapTo(box, other))), 0);

function placesFor({ at, text }: Callout, plot: Plotted): Box[] {
  const [x, y] = plot.toPixels(at);
  const [width, height] = [textWidth(text), FONT_SIZE + 2];
  return [0, 1, 2, 3, 4].flatMap((rows) =>
    sides.map(([across, down]) => ({
      x: Math.max(plot.left + 3, Math.min(plot.right - 3 - width, x + across * width + (2 * across + 1) * 8)),
      y: y + down * height + (2 * down + 1) * (6 + rows * height),
      width,
      height,
    })),
  );
}

/** Short strokes on the right of a line, seen from its first point towards its last. */
function hatching(ink: readonly Point[], { colour }: Series, plot: Plotted): Content {
  const strokes = ink.flatMap((from, i) => {
    if (i % 2 > 0 || i + 1 === ink.length) return [];
    const angle = Math.atan2(ink[i + 1][1] - from[1], ink[i + 1][0] - from[0]) + 1;
    const to: Point = [from[0] + 5.5 * Math.cos(angle), from[1] + 5.5 * Math.sin(angle)];
    return isInside(boxRound(to, 0), plot) ? [pathData([from, to])] : [];
  });
  return tag("path", { d: strokes.join(""), stroke: colour, "stroke-width": 0.75, "stroke-opacity": 0.7 });
}

export function annotations(series: readonly Series[], callouts: readonly Callout[], plot: Plotted): Content {
  const inks = series.map((each) => (each.mark === "area" ? [] : inkOf(each, plot)));
  const taken = series.flatMap(({ mark }, i) => (mark === "points" ? inks[i].map((at) => boxRound(at, 5)) : []));
  const clutter = (box: Box, own?: Point[]): number =>
    (isInside(box, plot) ? 0 : 1000) +
    400 * taken.filter((other) => overlap(box, other)).length +
    4 *
      inks.reduce((sum, ink) => sum + (ink === own ? 0 : ink.filter((at) => overlap(box, boxRound(at, 1))).length), 0);

  const points = callouts.map(({ at }) => plot.toPixels(at));
  const texts = callouts.map((callout, index) => {
    const point = points[index];
    const others = points.filter((other) => distance(other, point) > SAME_POINT);
    const costOf = (place: Box, rank: number): number =>
      clutter(place) + 30 * confusion(place, point, others) + Math.max(0, gapTo(place, point) - BESIDE) + rank;
    const box = cheapest(placesFor(callout, plot), costOf);
    // The room round a text keeps two of them from reading as one.
    taken.push({ x: box.x - 6, y: box.y - 2, width: box.width + 12, height: box.height + 4 });
    const needsLeader = gapTo(box, point) > BESIDE || others.some((other) => gapTo(box, other) < 2 * BESIDE);
    return [
      needsLeader && polyline([point, nearestIn(box, point)], { stroke: MUTED, "stroke-width": 0.75 }),
      label([box.x, box.y + FONT_SIZE - 1], callout.text, halo),
    ];
  });
  const badges = series.map((each, index) => {
    const ink = inks[index];
    const isLongest = series.every((other, i) => other.badge !== each.badge || inks[i].length <= ink.length);
    if (!each.badge || ink.length === 0 || (!isLongest && ink.length < 12)) return null;
    const places = ink.filter((_, i) => i % Math.ceil(ink.length / 40) === 0);
    const at = cheapest(places, (place, i) => clutter(boxRound(place, 10), ink) + Math.abs(i / places.length - 0.7));
    taken.push(boxRound(at, 9));
    return badge(at, each);
  });
  return [series.map((each, i) => each.hatched && hatching(inks[i], each, plot)), badges, texts];
}
