import { type Quantity, quantities, resolveMaterial } from "@springwright/physics";
import type { AnyRequirement, GivenSpring } from "../../springs/inputs";
import { typeOf } from "../../springs/types";
import { withUsableMaterials } from "../conditions/material-choice";
import { listOf } from "../input/base";
import { throwIfAny } from "../input/faults";
import { inStandardForm, requirementFaults } from "../input/validate";
import type { Trial } from "../search/evaluator";
import type { Window } from "../search/line";
import { stockOf } from "../search/stock";
import { indexRange } from "../search/wire";
import { besideSurge } from "../surge/limits";
import { motionOf } from "../surge/motion";
import { type Message, measure, notes, say } from "../text/message";
import { isBeamQuantity, type Limit } from "../verdict/limits";
import { withNecessities } from "../verdict/necessities";
import { type Column, columnAt, type Plane, sweep } from "./plane";

/** A wire diameter and a mean coil diameter, in metres. */
export type PlanePoint = [wireDiameter: number, meanDiameter: number];

/** Where one limit is just met. */
export interface Boundary {
  quantity: Quantity;
  side: "min" | "max";
  /** Null where it varies from spring to spring. */
  bound: number | null;
  /** Each runs with the side that meets the limit on its left. */
  lines: PlanePoint[][];
}

/** The springs that meet a requirement, in the plane of wire and mean coil diameter. */
export interface FeasibleRegion {
  /** The part of the plane that was traced. */
  x: Window;
  y: Window;
  /** Closed outlines. None if no spring fits. */
  areas: PlanePoint[][];
  /** The limits that cross this part of the plane. */
  boundaries: Boundary[];
  /** The wire sizes on offer in it. */
  wires: number[];
  best: PlanePoint | null;
  /** What was held fixed to make it a plane. */
  notes: Message[];
}

const spaced = ([low, high]: Window, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, step) => low * (high / low) ** (step / steps));

/** Joins the nth item of each column into a line. New lines start where the number of items changes. */
function strands<T>(columns: readonly Column[], itemsOf: (column: Column) => readonly T[]): [number, T][][] {
  const all: [number, T][][] = [];
  let current: [number, T][][] = [];
  for (const column of columns) {
    const items = itemsOf(column);
    if (items.length !== current.length) {
      current = items.map(() => []);
      all.push(...current);
    }
    for (const [index, item] of items.entries()) current[index].push([column.wireDiameter, item]);
  }
  return all;
}

/** How far from a spring the feasible area is followed, as a factor on its wire, and the margins round that area. */
interface Framing {
  reach: number;
  x: Window;
  y: Window;
}

/** From wide to close. A closer one is taken while the feasible area fills too little of the chart to be seen. */
const framings: readonly Framing[] = [
  { reach: 1.6, x: [0.75, 1.2], y: [0.6, 1.25] },
  { reach: 1.3, x: [0.9, 1.07], y: [0.85, 1.1] },
  { reach: 1.1, x: [0.96, 1.03], y: [0.94, 1.04] },
];
const LEAST_SHARE = 0.05;

/** Under this share the feasible springs are a line or a point, which no closer view shows better. */
const LINE_SHARE = 1e-4;

/** The window round a point and the feasible area near it, and the share of the window that this area fills. */
function framed(
  [d, D]: PlanePoint,
  { reach, ...margins }: Framing,
  made: Window,
  columnOf: (d: number) => Column,
): { x: Window; y: Window; share: number } {
  const columns = spaced([d / reach, d * reach], 24).map(columnOf);
  const open = columns.flatMap(({ wireDiameter, open }) => open.flat().map((own): PlanePoint => [wireDiameter, own]));
  const [sizes, diameters] = [0, 1].map((axis) => [[d, D], ...open].map((point) => point[axis]));
  const x: Window = [
    Math.max(made[0], margins.x[0] * Math.min(...sizes)),
    Math.min(made[1], margins.x[1] * Math.max(...sizes)),
  ];
  const y: Window = [margins.y[0] * Math.min(...diameters), margins.y[1] * Math.max(...diameters)];
  const strips = columns.flatMap(({ wireDiameter, open }) =>
    open.map(([low, high]) => (high - low) * wireDiameter * (reach ** (1 / 12) - 1)),
  );
  return { x, y, share: strips.reduce((sum, strip) => sum + strip, 0) / ((x[1] - x[0]) * (y[1] - y[0])) };
}

/** The part of the plane round the best spring, or else round the lightest wire that fits or comes nearest. */
function viewOf(plane: Plane, made: Window, best?: Trial): { x: Window; y: Window } {
  const [tightest, widest] = indexRange(plane.limits);
  const columnOf = (d: number): Column => columnAt(plane, d, [tightest * d, 1.001 * widest * d]);
  const nearest = (sizes: Window): PlanePoint => {
    const miss = ({ open, nearest }: Column): number => (open.length > 0 ? 0 : nearest.violation);
    const column = spaced(sizes, 80)
      .map(columnOf)
      .reduce((leader, next) => (miss(next) < miss(leader) ? next : leader));
    return [column.wireDiameter, column.open[0]?.[0] ?? column.nearest.meanDiameter];
  };
  const [d, D] = best ? [best.wireDiameter, best.meanDiameter] : nearest(made);
  let view = framed([d, D], framings[0], made, columnOf);
  for (const framing of framings.slice(1))
    if (view.share > LINE_SHARE && view.share < LEAST_SHARE) view = framed([d, D], framing, made, columnOf);
  return view;
}

function boundariesOf({ limits }: Plane, columns: readonly Column[], x: Window, y: Window): Boundary[] {
  return limits.map(({ quantity, side, bound }, index): Boundary => {
    const fixed = typeof bound === "number" ? bound : null;
    const isUpright = quantity === "wireDiameter" && fixed !== null && fixed > x[0] && fixed < x[1];
    const traced = (end: "starts" | "stops"): PlanePoint[][] =>
      strands(columns, ({ crossings }) => crossings[index][end]);
    const lines = isUpright
      ? [(side === "max" ? y : y.toReversed()).map((diameter): PlanePoint => [fixed, diameter])]
      : [...traced("starts"), ...traced("stops").map((line) => line.reverse())];
    return { quantity, side, bound: fixed, lines: lines.filter((line) => line.length > 1) };
  });
}

/**
 * The feasible region of a requirement, with or without a spring that fits; null for a type that two diameters do not fix.
 * It is for the material and rate of the `given` spring, or else the first material and the middle of the rates allowed.
 */
export function feasibleRegion(requirement: AnyRequirement, given?: GivenSpring): FeasibleRegion | null {
  throwIfAny(requirementFaults(requirement));
  const spring = given && inStandardForm(given);
  const type = typeOf(requirement);
  const material = spring?.material ?? listOf(withUsableMaterials(requirement).material)[0];
  if (!material) return null;
  const ofMaterial = { ...requirement, material };
  const evaluator = type.coilEvaluator(ofMaterial);
  if (!evaluator || (spring && typeOf(spring) !== type)) return null;
  const best = spring && (type.closedForms(spring) as Trial);
  const rateQuantity = type.description.loading.rate;
  const rate = best?.[rateQuantity] ?? Math.sqrt(evaluator.rates[0] * evaluator.rates[1]);
  const stated = withNecessities(type.limitsOf(ofMaterial), type.necessities(requirement));
  const limits = motionOf(requirement) ? besideSurge(stated) : stated;
  const plane: Plane = { evaluator, material, rate, limits };
  const closedForms = { ...plane, limits: limits.filter(({ quantity }) => !isBeamQuantity(quantity)) };
  const bands = stockOf({ material, wires: "continuous" }, [0, Infinity])[0].sizes;
  const { x, y } = viewOf(closedForms, [bands[0][0], bands[bands.length - 1][1]], best);

  const trace = (traced: Plane, steps: number, halvings: number): Column[] =>
    sweep((d) => columnAt(traced, d, y), [...spaced(x, steps), ...(best ? [best.wireDiameter] : [])], halvings);
  const fine = trace(closedForms, 80, 5);
  const vibrates = closedForms.limits.length < limits.length;
  const columns = vibrates ? trace(plane, 20, 2) : fine;
  const fromBeamModel = boundariesOf(plane, columns, x, y).filter(({ quantity }) => isBeamQuantity(quantity));
  const neverMet = (traced: Plane, swept: readonly Column[]): Limit[] =>
    traced.limits.filter((_, index) => !swept.some(({ crossings }) => crossings[index].isEverMet));
  const ruledOut = fine.some(({ open }) => open.length > 0) ? neverMet(plane, columns) : neverMet(closedForms, fine);
  const sizes = stockOf({ material, wires: evaluator.wires, coiling: evaluator.coiling }, x).flatMap(({ sizes }) =>
    sizes.filter(([from, to]) => from === to),
  );
  return {
    x,
    y,
    areas: strands(columns, ({ open }) => open).map((strand) => [
      ...strand.map(([d, [low]]): PlanePoint => [d, low]),
      ...strand.map(([d, [, high]]): PlanePoint => [d, high]).reverse(),
    ]),
    boundaries: [...boundariesOf(closedForms, fine, x, y), ...fromBeamModel].filter(({ lines }) => lines.length > 0),
    wires: sizes.map(([size]) => size).filter((size) => size >= x[0] && size <= x[1]),
    best: best ? [best.wireDiameter, best.meanDiameter] : null,
    notes: notes(
      say`For ${resolveMaterial(material).name} at a rate of ${measure(rate, quantities[rateQuantity].dimension)}${evaluator.coilGrid(material) ? ", with any number of coils" : ""}.`,
      motionOf(requirement) &&
        say`The limits are drawn for slow movement. Surge under the cam rules out part of this region.`,
      ...ruledOut.map(
        ({ quantity }) => say`${quantities[quantity].label} is outside its limit everywhere that was traced.`,
      ),
      ...fromBeamModel.map(
        ({ quantity }) =>
          say`${quantities[quantity].label} is traced coarsely, and only where the other limits are met.`,
      ),
    ),
  };
}
