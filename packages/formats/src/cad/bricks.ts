// Twenty-node bricks along a round wire. The section is a core of 2×2 with 8 around it, so no corner has 180°.
import { placeOn, type Run, turnsOf } from "@springwright/physics/internal";
import { MM_PER_METRE } from "./label";
import type { Point } from "./rings";

type Spot = readonly [number, number];

const RING = 8;
/** How far out the core reaches, on its axes and at its corners, as a share of the wire's radius. */
const CORE = [0.5, 0.6];

/** Nodes in millimetres and bricks, both numbered from 1. */
export interface BrickMesh {
  nodes: Point[];
  /** Twenty node numbers each, in the order of Abaqus and CalculiX. */
  bricks: number[][];
  /** The nodes of the two end faces, the middle one first. */
  lowerEnd: number[];
  upperEnd: number[];
}

const polar = (radius: number, eighths: number): Spot => [
  radius * Math.cos((2 * Math.PI * eighths) / RING),
  radius * Math.sin((2 * Math.PI * eighths) / RING),
];

/** The unit section: its corner spots, then those in the middle of an edge, and eight spots for each quadrilateral. */
function section(): { spots: Spot[]; corners: number; quads: number[][] } {
  const eighths = Array.from({ length: RING }, (_, i) => i);
  const spots: Spot[] = [[0, 0], ...eighths.map((i) => polar(CORE[i % 2], i)), ...eighths.map((i) => polar(1, i))];
  const corners = spots.length;
  const core = (i: number): number => 1 + (i % RING);
  const rim = (i: number): number => 1 + RING + (i % RING);
  const middles = new Map<number, number>();
  const middle = (a: number, b: number): number => {
    const edge = Math.min(a, b) * corners + Math.max(a, b);
    if (!middles.has(edge)) {
      const [x, y] = [spots[a][0] + spots[b][0], spots[a][1] + spots[b][1]];
      const scale = a > RING && b > RING ? Math.hypot(x, y) : 2;
      middles.set(edge, spots.push([x / scale, y / scale]) - 1);
    }
    return middles.get(edge) as number;
  };
  const quads = [
    ...[0, 2, 4, 6].map((i) => [0, core(i), core(i + 1), core(i + 2)]),
    ...eighths.map((i) => [core(i), rim(i), rim(i + 1), core(i + 1)]),
  ].map((quad) => [...quad, ...quad.map((corner, i) => middle(corner, quad[(i + 1) % 4]))]);
  return { spots, corners, quads };
}

/** The wire's section at a turn. It is square to a chord of `span` turns, so the bricks on both sides share a kink. */
function sectionAt(runs: readonly Run[], turn: number, span: number): (up: number, out: number) => Point {
  const [from, to] = [Math.max(0, turn - span / 2), Math.min(turnsOf(runs), turn + span / 2)];
  const [before, here, after] = [from, turn, to].map((at) => placeOn(runs, at, 0));
  const around = 2 * Math.PI * here.radius * (to - from);
  const flare = Math.atan2(after.radius - before.radius, around);
  const slope = Math.atan2(after.height - before.height, around / Math.cos(flare));
  const [cos, sin] = [Math.cos(2 * Math.PI * turn), Math.sin(2 * Math.PI * turn)];
  return (up, out) => {
    const back = up * Math.sin(slope);
    const radial = here.radius + out * Math.cos(flare) - back * Math.sin(flare);
    const ahead = -out * Math.sin(flare) - back * Math.cos(flare);
    return [radial * cos - ahead * sin, radial * sin + ahead * cos, here.height + up * Math.cos(slope)];
  };
}

/** The active coils in `slices` lengths, cut square to the wire, on the axes of the beam model. */
export function brickMesh(runs: readonly Run[], wireDiameter: number, slices: number): BrickMesh {
  const { spots, corners, quads } = section();
  const span = turnsOf(runs) / slices;
  const nodes: Point[] = [];
  const layers = Array.from({ length: 2 * slices + 1 }, (_, layer) => {
    const pointAt = sectionAt(runs, (span * layer) / 2, span);
    return spots.slice(0, layer % 2 === 0 ? undefined : corners).map(([up, out]) => {
      const point = pointAt((up * wireDiameter) / 2, (out * wireDiameter) / 2);
      return nodes.push(point.map((metres) => MM_PER_METRE * metres) as Point);
    });
  });
  const bricks = Array.from({ length: slices }, (_, slice) => {
    const [back, middle, front] = layers.slice(2 * slice, 2 * slice + 3);
    return quads.map((quad) => {
      const [atCorners, onEdges] = [quad.slice(0, 4), quad.slice(4)];
      const parts = [
        [back, atCorners],
        [front, atCorners],
        [back, onEdges],
        [front, onEdges],
        [middle, atCorners],
      ];
      return parts.flatMap(([layer, spotsOnIt]) => spotsOnIt.map((spot) => layer[spot]));
    });
  }).flat();
  return { nodes, bricks, lowerEnd: layers[0], upperEnd: layers[2 * slices] };
}
