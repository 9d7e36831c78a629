// The plane of wire diameter and coil diameter. For each wire size, this finds the coil diameters at which each limit
// is just met.
import type { MaterialChoice } from "@springwright/physics";
import { marginFunction, withBeamModel } from "../search/coil";
import type { CoilEvaluator, Trial } from "../search/evaluator";
import { type Line, narrow, sampleLine, type Window } from "../search/line";
import { LEAST_INDEX } from "../search/wire";
import { isBeamQuantity, type Limit } from "../verdict/limits";

/** A requirement on one material and at one rate, so that the two diameters fix the spring. */
export interface Plane {
  evaluator: CoilEvaluator;
  material: MaterialChoice;
  rate: number;
  limits: readonly Limit[];
}

/** The mean diameters at which one wire size meets the limits. */
export interface Column {
  wireDiameter: number;
  /** Where all limits are met. */
  open: Window[];
  /** For each limit, the mean diameters at which it starts to be met, and those at which it stops. */
  crossings: { starts: number[]; stops: number[]; isEverMet: boolean }[];
  /** The sampled spring that breaks the limits least. */
  nearest: { meanDiameter: number; violation: number };
}

/** A min and an equal max leave only a line of springs. This allowance keeps that line. */
const SLACK = 1e-6;

/** One wire size over a range of mean diameters. The beam model runs only where the closed-form limits are met. */
export function columnAt(plane: Plane, d: number, [low, high]: Window): Column {
  const { evaluator, material, rate, limits } = plane;
  const winding = evaluator.onWire(material, d, limits);
  const diameterAt = (at: number): number => d * Math.exp(at);
  const springAt = (at: number): Trial => winding.wind(diameterAt(at), winding.coilsAt(diameterAt(at), rate), rate);
  const crossings = limits.map((): Column["crossings"][number] => ({ starts: [], stops: [], isEverMet: false }));

  const keep = (line: Line<Trial>, span: Window, beam: boolean): Window[] =>
    limits.reduce(
      (open, limit, index) => {
        if (isBeamQuantity(limit.quantity) !== beam) return open;
        const kept = narrow(line, marginFunction(limit, winding.material), [span]);
        for (const [from, to] of kept) {
          crossings[index].isEverMet = true;
          if (from > span[0] + 1e-9) crossings[index].starts.push(diameterAt(from));
          if (to < span[1] - 1e-9) crossings[index].stops.push(diameterAt(to));
        }
        return open
          .flatMap(([a, b]) => kept.map(([from, to]): Window => [Math.max(a, from), Math.min(b, to)]))
          .filter(([from, to]) => from <= to + SLACK);
      },
      [span],
    );

  const tightest = Math.log(Math.max(low / d, LEAST_INDEX));
  const span: Window = [tightest, Math.max(Math.log(high / d), tightest + 1e-3)];
  const line = sampleLine(springAt, span, 16, 1e-7);
  const closedForms = limits.filter(({ quantity }) => !isBeamQuantity(quantity));
  let open = keep(line, span, false);
  if (closedForms.length < limits.length) {
    const addBeamValues = withBeamModel({ winding, limits, objectives: [] });
    const vibrating = (at: number): Trial => addBeamValues(springAt(at));
    open = open.flatMap((window) => keep(sampleLine(vibrating, window, 3, 1e-4), window, true));
  }
  const nearest = line.grid
    .map(({ found }) => ({
      meanDiameter: found.meanDiameter,
      violation: Math.max(0, ...closedForms.map((limit) => -marginFunction(limit, winding.material)(found))),
    }))
    .reduce((best, next) => (next.violation < best.violation ? next : best));
  return { wireDiameter: d, open: open.map(([a, b]) => [diameterAt(a), diameterAt(b)]), crossings, nearest };
}

const patternOf = ({ open, crossings }: Column): string =>
  `${open.length} ${crossings.map(({ starts, stops }) => `${starts.length}${stops.length}`)}`;

/** A column for each size. More are added by bisection where a boundary or the feasible area begins or ends. */
export function sweep(columnOf: (wireDiameter: number) => Column, sizes: number[], halvings: number): Column[] {
  const between = (left: Column, right: Column, depth: number): Column[] => {
    if (depth === 0 || patternOf(left) === patternOf(right)) return [];
    const middle = columnOf((left.wireDiameter + right.wireDiameter) / 2);
    return [...between(left, middle, depth - 1), middle, ...between(middle, right, depth - 1)];
  };
  const columns = sizes.toSorted((a, b) => a - b).map(columnOf);
  return columns.flatMap((column, i) => (i === 0 ? [column] : [...between(columns[i - 1], column, halvings), column]));
}
