import type { Mode, Modes } from "@springwright/dynamics";
import { formatQuantity } from "@springwright/formats";
import { type Content, tag } from "../markup";
import { checkedWidth, label, type Point, pathData, picture, polyline } from "../svg";
import { extentOf } from "./axis";
import { type ChartOptions, DEFAULT_WIDTH } from "./figure";
import { legend } from "./legend";
import { colours, type Series } from "./series";

const CELL = { width: 108, height: 200, caption: 36 };
const AT_REST = "#c3c9d2";
/** Seen a little from above, coils show as loops. */
const TILT = 0.2;

type Vector = [number, number, number];

const vectorsOf = (flat: Float64Array): Vector[] =>
  Array.from({ length: flat.length / 3 }, (_, i) => [flat[3 * i], flat[3 * i + 1], flat[3 * i + 2]]);

/** The direction across the axis in which a mode moves most. */
function swayAngle(motion: readonly Vector[]): number {
  const sum = (term: (vector: Vector) => number): number => motion.reduce((total, each) => total + term(each), 0);
  return (
    Math.atan2(
      sum(([x, y]) => 2 * x * y),
      sum(([x, y]) => x * x - y * y),
    ) / 2
  );
}

/** One mode in a box whose middle is the origin. The wire is drawn thicker where it moves most, which shows a twist. */
function shapeOf(rest: readonly Vector[], { shape }: Mode, boxWidth: number): Content {
  const motion = vectorsOf(shape);
  const sizes = motion.map((vector) => Math.hypot(...vector));
  const [, largest] = extentOf(sizes);
  const radius = Math.hypot(rest[0][0], rest[0][1]);
  const [bottom, top] = extentOf(rest.map((point) => point[2]));
  const reach = Math.min(0.09 * Math.max(top - bottom, radius), 1.2 * radius);
  const scale = Math.min(
    (boxWidth - 12) / 2 / (radius + reach),
    CELL.height / (top - bottom + 2 * (TILT * radius + reach)),
  );
  const angle = swayAngle(motion);
  const project = ([x, y, z]: Vector): Point => [
    scale * (x * Math.cos(angle) + y * Math.sin(angle)),
    -scale * (z - (top + bottom) / 2 + TILT * (y * Math.cos(angle) - x * Math.sin(angle))),
  ];
  const moved = rest.map((point, i) =>
    project(point.map((at, axis) => at + (reach * motion[i][axis]) / largest) as Vector),
  );
  const lively: Point[][] = [];
  for (const [i, size] of sizes.entries()) {
    if (size < largest / 2) continue;
    if (!(sizes[i - 1] >= largest / 2)) lively.push([]);
    lively[lively.length - 1].push(moved[i]);
  }
  const thinning = Math.min(1, (25 * 24) / rest.length) ** 0.5;
  return [
    polyline(rest.map(project), { stroke: AT_REST, "stroke-width": thinning }),
    polyline(moved, { stroke: colours.blue, "stroke-width": thinning }),
    tag("path", {
      d: lively.map(pathData).join(""),
      fill: "none",
      stroke: colours.blue,
      "stroke-width": 2.25 * thinning,
    }),
  ];
}

const key: Series[] = [
  { label: "At rest", mark: "line", points: [], colour: AT_REST, weight: 1 },
  { label: "Displaced", mark: "line", points: [], colour: colours.blue, weight: 1 },
  { label: "Moves most", mark: "line", points: [], colour: colours.blue, weight: 2.25 },
];

/** Mode shapes side by side, from `modes`. */
export function modeChart(
  { modes, centreLine }: Pick<Modes, "modes" | "centreLine">,
  options: ChartOptions = {},
): string {
  const width = checkedWidth(options.width ?? DEFAULT_WIDTH);
  const rows = Math.ceil(modes.length / Math.floor(width / CELL.width));
  const columns = Math.ceil(modes.length / rows);
  const rowHeight = CELL.height + CELL.caption + 12;
  const rest = vectorsOf(centreLine);
  const captions = modes.map(({ frequency, kind }, index) => [
    `${index + 1}: ${formatQuantity("naturalFrequency", frequency, "metric")}`,
    kind,
  ]);
  const cells = modes.map((mode, index) => {
    const x = Math.round((((index % columns) + 0.5) * width) / columns);
    const y = Math.floor(index / columns) * rowHeight + 4 + CELL.height / 2;
    return tag(
      "g",
      { transform: `translate(${x} ${y})`, "text-anchor": "middle", "stroke-linejoin": "round" },
      shapeOf(rest, mode, width / columns),
      label([0, CELL.height / 2 + 16], captions[index][0], { "font-weight": 700 }),
      label([0, CELL.height / 2 + 31], captions[index][1]),
    );
  });
  const { content, bottom } = legend(key, ["Active coils only; the motion is magnified."], width, rows * rowHeight - 4);
  const description = captions.map((caption) => `Mode ${caption.join(", ")}`).join("; ");
  return picture({ title: "Mode shapes", description, width, height: bottom }, cells, content);
}
