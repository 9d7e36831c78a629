// The edges of a drawing's solids that no nearer solid hides.
import {
  Clipper,
  Clipper64,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  type Path64,
  type Paths64,
  type Rect64,
} from "clipper2-ts";
import type { Shape } from "../drawing/solid";
import type { Point } from "../svg";

/** Clipper works in whole numbers. This is how many make one pixel. */
const GRID = 10_000;
const ARC_ERROR = 0.002 * GRID;

/** Where two edges coincide, the nearer solid hides the other's by this margin, so that it is drawn once. */
const OVERLAP = 0.02 * GRID;

const onGrid = (points: readonly Point[]): Path64 =>
  points.map(([x, y]) => ({ x: Math.round(x * GRID), y: Math.round(y * GRID) }));

const anticlockwise = (path: Path64): Path64 => (Clipper.area(path) < 0 ? path.toReversed() : path);

const widened = (line: Path64, radius: number): Paths64 =>
  Clipper.inflatePaths([line], radius, JoinType.Round, EndType.Butt, 2, ARC_ERROR);

function areaOf({ wire, patches = [] }: Shape): Paths64 {
  const band = wire ? widened(onGrid(wire.line), (GRID * wire.diameter) / 2) : [];
  return Clipper.union([...band, ...patches.map(onGrid).map(anticlockwise)], FillRule.NonZero);
}

/** Thin strips that hide the edges where two pieces of wire join. */
function seamsOf({ wire }: Shape): Paths64 {
  if (!wire?.joints) return [];
  const { line, diameter, joints } = wire;
  return joints.flatMap(([x, y]) => {
    const isFirst = x === line[0][0] && y === line[0][1];
    const [nextX, nextY] = line[isFirst ? 1 : line.length - 2];
    const share = OVERLAP / GRID / (Math.hypot(nextX - x, nextY - y) || 1);
    const across = [-share, share].map((way): Point => [x + way * (nextX - x), y + way * (nextY - y)]);
    return widened(onGrid(across), (GRID * diameter) / 2 - OVERLAP);
  });
}

const overlap = (a: Rect64, b: Rect64): boolean =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

const lengthOf = (path: Path64): number =>
  path.slice(1).reduce((sum, { x, y }, index) => sum + Math.hypot(x - path[index].x, y - path[index].y), 0);

function edgesOutside(outlines: Paths64, covers: Paths64): Paths64 {
  const clipper = new Clipper64();
  clipper.addOpenSubject(outlines.map((outline) => [...outline, outline[0]]));
  clipper.addClip(covers);
  const edges: Paths64 = [];
  clipper.execute(ClipType.Difference, FillRule.NonZero, [], edges);
  return edges.filter((edge) => lengthOf(edge) > 10 * OVERLAP);
}

/** `shapes` run from the farthest to the nearest. */
export function visibleEdges(shapes: readonly Shape[]): Point[][] {
  const solids = shapes.map((shape) => {
    const area = areaOf(shape);
    const cover = shape.isMask ? area : Clipper.inflatePaths(area, OVERLAP, JoinType.Miter, EndType.Polygon);
    return { shape, area, cover, box: Clipper.getBoundsPaths(cover) };
  });
  return solids.flatMap(({ shape, area, box }, rank) => {
    if (shape.isMask) return [];
    const nearer = solids.filter((other, index) => index > rank && overlap(box, other.box));
    // A strip's own outline also shows where its turns touch each other.
    const outlines = shape.wire ? area : (shape.patches ?? []).map(onGrid);
    const edges = edgesOutside(outlines, [...seamsOf(shape), ...nearer.flatMap(({ cover }) => cover)]);
    return edges.map((edge) => edge.map(({ x, y }): Point => [x / GRID, y / GRID]));
  });
}
