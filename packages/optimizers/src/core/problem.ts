/** Any value from `min` to `max`, or with `step` only min, min + step, ... Equal bounds fix the variable. */
export interface RangeVariable {
  name: string;
  min: number;
  max: number;
  step?: number;
}

/** One of the listed values, in any order. Values that are near in size count as neighbours. */
export interface ListedVariable {
  name: string;
  values: readonly number[];
}

/** A continuous, stepped or listed variable. */
export type Variable = RangeVariable | ListedVariable;

/** What a problem says of one point. NaN anywhere, or an infinite objective, marks a point that cannot be used. */
export interface Evaluation {
  /** All are minimized. */
  objectives: readonly number[];
  /** Each is met when it is at most 0. */
  constraints?: readonly number[];
  /** Each is met when it is within `equalityTolerance` of 0. */
  equalities?: readonly number[];
}

/** What to minimize, and over what. */
export interface Problem {
  variables: readonly Variable[];
  /** Takes one value for each variable, in their order. */
  evaluate: (x: number[]) => Evaluation;
  /** 1e-4 unless given. */
  equalityTolerance?: number;
}

/** An evaluated point, in the problem's own terms. */
export interface Solution {
  x: number[];
  objectives: number[];
  constraints: number[];
  equalities: number[];
  /** The sum of what every constraint is broken by: 0 when feasible, Infinity for a point that cannot be used. */
  violation: number;
  feasible: boolean;
}
