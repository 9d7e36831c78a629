import type { Axis, Point } from "./optimizer";
import type { ListedVariable, RangeVariable, Variable } from "./problem";
import { demand, finite, OptimizationError, positive, quote, rejectUnknownKeys } from "./validation";

/** The map between the unit cube that optimizers search and the problem's variables. */
export interface Space {
  axes: Axis[];
  decode: (point: Point) => number[];
  encode: (x: readonly number[]) => Point;
}

interface Scale extends Axis {
  valueAt: (coordinate: number) => number;
  coordinateOf: (value: number) => number;
}

export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));

/** Which of a discrete axis's values a coordinate stands for. */
export const levelAt = (coordinate: number, levels: number): number =>
  Math.min(levels - 1, Math.floor(coordinate * levels));

/** The middle of the part of an axis that belongs to a level. */
export const middleOfLevel = (level: number, levels: number): number => (level + 0.5) / levels;

function listedScale({ name, values }: ListedVariable): Scale {
  if (!Array.isArray(values) || values.length === 0)
    throw new OptimizationError(`Variable ${name}'s values is ${quote(values)}; list at least one number.`);
  for (const value of values) demand(`A value of variable ${name}`, value, finite);
  const sorted = [...new Set<number>(values)].sort((a, b) => a - b);
  const levels = sorted.length;
  const nearest = (value: number): number =>
    sorted.reduce((best, each, level) => (Math.abs(each - value) < Math.abs(sorted[best] - value) ? level : best), 0);
  return {
    name,
    min: sorted[0],
    max: sorted[levels - 1],
    levels,
    valueAt: (coordinate) => sorted[levelAt(coordinate, levels)],
    coordinateOf: (value) => middleOfLevel(nearest(value), levels),
  };
}

function steppedScale({ name, min, max }: RangeVariable, step: number): Scale {
  demand(`Variable ${name}'s step`, step, positive);
  const levels = Math.floor((max - min) / step + 1e-9) + 1;
  // Rounding to 15 digits of the largest bound turns 0.1 + 2 × 0.1 into 0.3, and −0.3 + 3 × 0.1 into 0.
  const decimals = clamp(14 - Math.floor(Math.log10(Math.max(Math.abs(min), Math.abs(max), step))), 0, 100);
  const valueOfLevel = (level: number): number => clamp(Number((min + level * step).toFixed(decimals)) + 0, min, max);
  return {
    name,
    min,
    max: levels === 1 ? min : valueOfLevel(levels - 1),
    levels,
    valueAt: (coordinate) => valueOfLevel(levelAt(coordinate, levels)),
    coordinateOf: (value) => middleOfLevel(clamp(Math.round((value - min) / step), 0, levels - 1), levels),
  };
}

function rangeScale(variable: RangeVariable): Scale {
  const { name, min, max, step } = variable;
  demand(`Variable ${name}'s min`, min, finite);
  demand(`Variable ${name}'s max`, max, finite);
  if (min > max) throw new OptimizationError(`Variable ${name}'s min, ${min}, is above its max, ${max}; swap them.`);
  demand(`Variable ${name}'s range`, max - min, finite);
  if (step !== undefined) return steppedScale(variable, step);
  return {
    name,
    min,
    max,
    levels: 0,
    valueAt: (coordinate) => (coordinate === 1 ? max : Math.min(max, min + coordinate * (max - min))),
    coordinateOf: (value) => (value - min) / (max - min),
  };
}

function scaleOf(variable: Variable, index: number): Scale {
  if (typeof variable !== "object" || variable === null)
    throw new OptimizationError(`variables[${index}] is ${quote(variable)}; give {name, min, max} or {name, values}.`);
  const named = { ...variable, name: variable.name ?? `x${index + 1}` };
  if (!("values" in named) || named.values === undefined) return rangeScale(named as RangeVariable);
  if ("step" in named) rejectUnknownKeys(`Listed variable ${named.name}`, { step: true }, ["name", "values"]);
  return listedScale(named);
}

export function createSpace(variables: readonly Variable[]): Space {
  if (!Array.isArray(variables) || variables.length === 0)
    throw new OptimizationError(`variables is ${quote(variables)}; list at least one variable.`);
  const scales = variables.map(scaleOf);
  const free = scales.flatMap((scale, index) => (scale.min < scale.max ? [index] : []));
  const least = scales.map((scale) => scale.min);
  return {
    axes: free.map((index) => scales[index]).map(({ name, min, max, levels }) => ({ name, min, max, levels })),
    decode(point: Point): number[] {
      const x = least.slice();
      for (let axis = 0; axis < free.length; axis++) x[free[axis]] = scales[free[axis]].valueAt(point[axis]);
      return x;
    },
    encode(x: readonly number[]): Point {
      if (!Array.isArray(x) || x.length !== scales.length)
        throw new OptimizationError(`start is ${quote(x)}; give one value for each of the ${scales.length} variables.`);
      scales.forEach(({ name, min, max }, index) => {
        if (!(x[index] >= min && x[index] <= max))
          throw new OptimizationError(`start has ${name} = ${quote(x[index])}; it must be from ${min} to ${max}.`);
      });
      return free.map((index) => scales[index].coordinateOf(x[index]));
    },
  };
}
