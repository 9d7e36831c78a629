// A round wire of any shape, seen from one side. It is painted from far to near, so that hidden parts are covered.
import type { CentreLine } from "@springwright/formats";
import { type Content, tag } from "../markup";
import { INK, type Point, polyline } from "../svg";
import { oval, type Shape, Solid } from "./solid";
import { METAL } from "./view";

/** A point in pixels: x to the right, y down, and depth towards the reader from the spring's axis. */
export type Spot = readonly [x: number, y: number, depth: number];

export interface Projection {
  /** Where a point of the spring, in metres, is seen. */
  place: (x: number, y: number, z: number) => Spot;
  /** The wire's diameter in pixels. */
  wire: number;
  /** The wire between these two turns is left out. */
  omit?: readonly [number, number];
}

/** Where a strand stops: the wire itself ends, or turns away from the reader, or runs on into a hook or a leg. */
type Stop = "tip" | "crest" | "joint";

/** A stretch of the wire that does not cover itself. */
interface Strand {
  spots: Spot[];
  stops: [Stop, Stop];
}

/** How nearly the wire runs towards the reader or away, from 0 to 1. */
const steepness = (a: Spot, b: Spot): number =>
  Math.abs(b[2] - a[2]) / (Math.hypot(b[0] - a[0], b[1] - a[1], b[2] - a[2]) || 1);

/** The wire turns back over itself where it is steepest. */
function isCrest(spots: readonly Spot[], at: number): boolean {
  if (at < 2 || at > spots.length - 3) return false;
  const [before, here, after] = [at - 1, at, at + 1].map((i) => steepness(spots[i - 1], spots[i + 1]));
  return here > 0.7 && here > before + 1e-9 && here >= after - 1e-9;
}

/** Cuts the wire at its crests, and where its coils join a hook or a leg. */
function strandsOf({ points, turns }: CentreLine, { place, omit }: Projection): Strand[] {
  const spots = Array.from(turns, (_, at) => place(points[3 * at], points[3 * at + 1], points[3 * at + 2]));
  const last = spots.length - 1;
  const coils = (at: number): boolean => turns[at + 1] > turns[at];
  const cuts = spots.flatMap((_, at) =>
    at === 0 || at === last || isCrest(spots, at) || coils(at - 1) !== coils(at) ? [at] : [],
  );
  const stopAt = (at: number): Stop => (at === 0 || at === last ? "tip" : isCrest(spots, at) ? "crest" : "joint");
  return cuts.slice(1).flatMap((to, index): Strand[] => {
    const from = cuts[index];
    const middle = (turns[from] + turns[to]) / 2;
    if (omit && middle > omit[0] && middle < omit[1]) return [];
    return [{ spots: spots.slice(from, to + 1), stops: [stopAt(from), stopAt(to)] }];
  });
}

const depthOf = ({ spots }: Strand): number => spots.reduce((sum, spot) => sum + spot[2], 0) / spots.length;

/** The end of a line, moved on along it by so many pixels. */
function beyond(end: Point, before: Point, distance: number): Point {
  const share = distance / (Math.hypot(end[0] - before[0], end[1] - before[1]) || 1);
  return [end[0] + share * (end[0] - before[0]), end[1] + share * (end[1] - before[1])];
}

/**
 * One stroke along a strand. It extends `distance` pixels beyond a stop of the kind `past`, and is round at a crest.
 */
function coat({ spots, stops }: Strand, colour: string, width: number, past: Stop, distance: number): Content {
  const line = spots.map(([x, y]): Point => [x, y]);
  const ends = [line[0], line[line.length - 1]];
  const [first, last] = [line[1], line[line.length - 2]].map((before, end) =>
    stops[end] === past ? [beyond(ends[end], before, distance)] : [],
  );
  return [
    polyline([...first, ...line, ...last], { stroke: colour, "stroke-width": width, "stroke-linejoin": "round" }),
    ends.map(([cx, cy], end) => stops[end] === "crest" && tag("circle", { cx, cy, r: width / 2, fill: colour })),
  ];
}

function shapeOf({ spots, stops }: Strand, diameter: number): Shape {
  const line = spots.map(([x, y]): Point => [x, y]);
  const endsAt = (stop: Stop): Point[] => [line[0], line[line.length - 1]].filter((_, end) => stops[end] === stop);
  return {
    wire: { line, diameter, joints: endsAt("joint") },
    patches: endsAt("crest").map((centre) => oval(centre, diameter, diameter)),
  };
}

/**
 * At a tip, the dark stroke is longer and shows the cut end. At a joint, the light one is longer and hides the seam.
 */
function painted(strand: Strand, wire: number): Content {
  const edge = Math.min(1, wire / 4);
  const metal = depthOf(strand) < -wire / 2 ? METAL.far : METAL.near;
  const coats = [coat(strand, INK, wire, "tip", edge), coat(strand, metal, wire - 2 * edge, "joint", 0.4)];
  return new Solid(coats, () => shapeOf(strand, wire));
}

/** The wire along a centre line from `centreLineOf`, which needs about 24 segments in a turn to look round. */
export const projectedWire = (line: CentreLine, projection: Projection): Content =>
  strandsOf(line, projection)
    .sort((a, b) => depthOf(a) - depthOf(b))
    .map((strand) => painted(strand, projection.wire));
