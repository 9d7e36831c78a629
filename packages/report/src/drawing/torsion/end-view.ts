// The view along the axis, with the legs, the free angle, and the turning leg under its loads.
import type { UnitSystem } from "@springwright/formats";
import type { TorsionCase, Values } from "@springwright/problems";
import { legsOf } from "@springwright/problems/internal";
import type { Content } from "../../markup";
import { halo, INK, label, type Point, textWidth } from "../../svg";
import { angleSpan, CHAIN, segment, span } from "../dimensions";
import { projectedWire } from "../projected-wire";
import { type Callout, handSign, lengthText, stepsBetween } from "../view";
import { type Box, boxAround, type Pose, seen } from "./pose";

/** Level text, and the corners of the box round it. */
interface Note {
  content: Content;
  corners: [Point, Point];
}

/** Lines that are drawn, points along them, and the places for their text from best to worst. */
interface Part {
  content: Content;
  ink: Point[];
  notes: Note[];
}

const PHANTOM = { stroke: INK, "stroke-width": 0.8, "stroke-dasharray": "9 2 2 2 2 2" };

const step = ([x, y]: Point, [dx, dy]: Point, distance: number): Point => [x + distance * dx, y + distance * dy];

function directionOf(from: Point, to: Point): Point {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** Level text that stands clear of a point, on the side that `away` gives. */
function textBeside(at: Point, away: Point, text: string): Note {
  const half = textWidth(text) / 2;
  const [x, y] = step(at, away, 4 + Math.abs(away[0]) * half + Math.abs(away[1]) * 6);
  return {
    content: label([x, y + 4], text, { "text-anchor": "middle", ...halo }),
    corners: [
      [x - half, y - 8],
      [x + half, y + 8],
    ],
  };
}

/** Points along a line, near enough together that no text fits between them. */
const inkAlong = (line: readonly Point[]): Point[] =>
  line.slice(1).flatMap((to, index) => {
    const from = line[index];
    const steps = Math.min(200, Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / 4)) || 1;
    return stepsBetween(0, 1, steps).map((share) => step(from, [to[0] - from[0], to[1] - from[1]], share));
  });

/** Gives each part the first place for its text that is clear of lines and of other texts, or else the clearest. */
function placedNotes(parts: readonly Part[], wireInk: readonly Point[], wire: number): Note[] {
  const ink = parts.flatMap((part) => part.ink);
  return parts.map(({ notes }) => {
    const covered = ({ corners: [low, high] }: Note, points: readonly Point[], clear: number): number =>
      points.filter(([x, y]) => x > low[0] - clear && x < high[0] + clear && y > low[1] - clear && y < high[1] + clear)
        .length;
    const clutter = notes.map((note) => covered(note, ink, 1) + covered(note, wireInk, wire / 2));
    const note = notes[clutter.indexOf(Math.min(...clutter))];
    const [low, high] = note.corners;
    ink.push(...inkAlong([low, [high[0], low[1]], high, [low[0], high[1]], low]));
    return note;
  });
}

/** A leg's length, on the side of it that `hand` gives: 1 for the left, looking towards its tip. */
function legDimension(from: Point, tip: Point, hand: number, clear: number, text: string): Part {
  const along = directionOf(from, tip);
  const away: Point = [hand * along[1], -hand * along[0]];
  const [start, end] = [from, tip].map((point) => step(point, away, clear));
  const extensions = [from, tip].map((point) => [point, step(point, away, clear + 4)]);
  const beside = [0.7, 0.85, 0.55, 0.4, 1, 0.25].map((share) =>
    textBeside(step(start, [end[0] - start[0], end[1] - start[1]], share), step([0, 0], away, 1.3), text),
  );
  return {
    content: [extensions.map(([a, b]) => segment(a, b)), span(start, end)],
    ink: [...extensions, [start, end]].flatMap(inkAlong),
    notes: [...beside, ...[4, 16, 28].map((past) => textBeside(step(end, along, past), along, text))],
  };
}

function freeAngleDimension(start: number, angle: number, radius: number, text: string): Part {
  const outwards = (turned: number): Point => [Math.cos(start + turned), -Math.sin(start + turned)];
  const on = (turned: number, distance: number): Point => step([0, 0], outwards(turned), distance);
  // A small angle has no room for its text between the legs.
  const places = [...[0.5, 0.35, 0.65, 0.2, 0.8].map((share) => share * angle), angle + 0.6, -0.6];
  const rays = [0, angle].map((turned): Point[] => [[0, 0], on(turned, radius + 4)]);
  return {
    content: [rays.map(([a, b]) => segment(a, b)), angleSpan(radius, start, angle)],
    ink: [...rays, stepsBetween(0, angle, 24).map((turned) => on(turned, radius))].flatMap(inkAlong),
    notes: [4, 20, 40].flatMap((clear) =>
      places.map((turned) => textBeside(on(turned, radius + clear), outwards(turned), text)),
    ),
  };
}

function phantomLeg(line: readonly Point[], name: string): Part {
  const [root, tip] = line.slice(-2);
  const along = directionOf(root, tip);
  return {
    content: segment(root, tip, PHANTOM),
    ink: inkAlong([root, tip]),
    notes: [2, 12, 22, 32, 44].map((beyond) => textBeside(step(tip, along, beyond), along, name)),
  };
}

/** The angles at which the turning leg is shown, each with its symbol. */
export const loadedStates = ({ installedAngle, workingAngle }: Values): { name: string; angle: number }[] =>
  [installedAngle, workingAngle].flatMap((angle, index) => (angle ? [{ name: `α${index + 1}`, angle }] : []));

/** The origin is on the axis. `scale` is the pixels in a metre. */
export function endView(
  spring: TorsionCase,
  values: Values,
  { pose, scale, units, callout }: { pose: Pose; scale: number; units: UnitSystem; callout: Callout },
): Box & { content: Content } {
  const project = (x: number, y: number): Point => step([0, 0], pose.across(x, y), scale);
  const free = pose.lineAt(0);
  const line = seen(free, project);
  const wire = scale * spring.wireDiameter;
  const radius = (scale * Number(values.outerDiameter)) / 2;
  const isRadial = spring.legStyle === "radial";
  const roots = [line.slice(0, 2).reverse(), line.slice(-2)];
  const legs = roots.flatMap(([root, tip], leg) => {
    if (!legsOf(spring) || pose.legs[leg] === 0) return [];
    const hand = handSign(spring) * ((leg === 0) === isRadial ? -1 : 1);
    const clear = isRadial ? radius + 10 : wire / 2 + 12;
    return [legDimension(isRadial ? [0, 0] : root, tip, hand, clear, lengthText(pose.legs[leg], units))];
  });

  const states = pose.legs[1] > 0 ? loadedStates(values) : [];
  const phantoms = states.map(({ name, angle }) => phantomLeg(seen(pose.lineAt(angle), project), name));
  const freeAngle = Number(values.freeAngle);
  const start = handSign(spring) > 0 ? pose.start : pose.start - freeAngle;
  const parts = [...phantoms, ...legs, freeAngleDimension(start, freeAngle, radius + 30, callout("freeAngle"))];
  const notes = placedNotes(parts, inkAlong(line), wire);
  const reach = radius + 6;
  return {
    content: [
      projectedWire(free, { place: (x, y, z) => [...project(x, y), scale * z], wire }),
      segment([-reach, 0], [reach, 0], CHAIN),
      segment([0, -reach], [0, reach], CHAIN),
      [...parts, ...notes].map(({ content }) => content),
    ],
    ...boxAround(
      [...line, ...parts.flatMap(({ ink }) => ink), ...notes.flatMap(({ corners }) => corners)],
      Math.max(6, wire / 2),
    ),
  };
}
