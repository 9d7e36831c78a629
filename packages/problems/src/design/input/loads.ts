// The only place where loads are read. A state is a load and a position: a force and a length, or a torque and an
// angle.

import type { Bounds, Dimension, Pair, Quantity } from "@springwright/physics";
import type { FieldPath } from "./faults";
import { merged } from "./merged";

/** One of the two things that describe a state. */
export interface LoadMeasure {
  label: string;
  /** Its letter in a catalogue, as in F1 and L2. */
  symbol: string;
  dimension: Dimension;
  /** The key that gives it for both states. */
  key: string;
  /** Its quantity, which is also its key, in the installed and in the working state. */
  states: readonly [installed: Quantity, working: Quantity];
}

/** How a type of spring is loaded. */
export interface Loading {
  load: LoadMeasure;
  position: LoadMeasure;
  /** What the position does as the load rises. */
  direction: "falls" | "rises";
  /** The quantity that is the position without load. Without one, positions count from the free state. */
  free?: Quantity;
  stroke: Quantity;
  rate: Quantity;
  /** What a user does to load it: "Compress". */
  verb: string;
}

/** The loading of springs that are pushed along their axis. */
export const pushed: Loading = {
  load: { label: "Force", symbol: "F", dimension: "force", key: "forces", states: ["installedForce", "workingForce"] },
  position: {
    label: "Length",
    symbol: "L",
    dimension: "length",
    key: "lengths",
    states: ["installedLength", "workingLength"],
  },
  direction: "falls",
  free: "freeLength",
  stroke: "stroke",
  rate: "rate",
  verb: "Compress",
};

/** One figure that an input gives for one state. */
export interface Statement {
  measure: "load" | "position";
  state: 0 | 1;
  value: number;
  path: FieldPath;
}

/** Every figure that a spring gives for its states. If it gives only one state, that is the working state. */
export function statementsOf(spring: object, loading: Loading): Statement[] {
  const given = spring as Record<string, Pair | number | null | undefined>;
  const statements: Statement[] = [];
  for (const measure of ["load", "position"] as const) {
    const { key, states } = loading[measure];
    const pair = given[key] as Pair | undefined;
    for (const state of [0, 1] as const) {
      if (pair) statements.push({ measure, state, value: pair[state] ?? Number.NaN, path: [key, state] });
      const value = given[states[state]];
      if (typeof value === "number") statements.push({ measure, state, value, path: [states[state]] });
    }
  }
  const hasWorkingState = statements.some(({ state }) => state === 1);
  return hasWorkingState ? statements : statements.map((statement) => ({ ...statement, state: 1 }));
}

export const hasLoads = (spring: object, loading: Loading): boolean => statementsOf(spring, loading).length > 0;

/** The load that holds a spring at a position. It goes on rising past the end of the spring's travel. */
export type LoadAt = (position: number) => number;

export const loadOf = ({ measure, value }: Statement, loadAt: LoadAt): number =>
  measure === "load" ? value : loadAt(value);

/**
 * The installed and the working load of a spring. Without an installed state, the spring starts free. If a state is
 * given twice, the safer figure is used: the lower installed load, and the higher working load.
 */
export function loadsOf(spring: object, loading: Loading, loadAt: LoadAt): Pair | undefined {
  const statements = statementsOf(spring, loading);
  if (statements.length === 0) return undefined;
  let [installed, working] = [Number.POSITIVE_INFINITY, 0];
  for (const statement of statements) {
    const load = loadOf(statement, loadAt);
    if (statement.state === 0) installed = Math.min(installed, load);
    else working = Math.max(working, load);
  }
  return [Number.isFinite(installed) ? installed : 0, working];
}

/** The distance from the free state to a position, in the direction of the load. */
export const travelTo = (position: number, freePosition: number, { direction }: Loading): number =>
  direction === "falls" ? freePosition - position : position - freePosition;

/** What a requirement says of its travel, under the keys that its type uses. */
export interface Travel {
  loads: Pair;
  stroke?: number | Bounds;
  rate?: number | Bounds;
  positions?: Pair;
}

export function travelOf(requirement: object, { load, position, stroke, rate }: Loading): Travel {
  const given = requirement as Record<string, never>;
  return { loads: given[load.key], stroke: given[stroke], rate: given[rate], positions: given[position.key] };
}

/** The same spring with its states as one pair, if they are all given in the same way. */
export function withLoadPair<S extends object>(spring: S, loading: Loading): S {
  const statements = statementsOf(spring, loading);
  if (statements.length === 0 || statements.some(({ path }) => path.length > 1)) return spring;
  const { measure } = statements[0];
  if (statements.some((other) => other.measure !== measure)) return spring;
  const given = spring as Record<string, number | undefined>;
  const free = measure === "position" && loading.free ? given[loading.free] : 0;
  const installed = statements.length === 2 ? statements[0].value : free;
  if (installed === undefined) return spring;
  const { key, states } = loading[measure];
  const { [states[0]]: _installed, [states[1]]: _working, ...rest } = given;
  return merged(rest, { [key]: [installed, statements[statements.length - 1].value] }) as S;
}
