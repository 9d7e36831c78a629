// The ε-constraint method (Haimes, Lasdon and Wismer 1971): each point of the front is itself a best design, found with
// the other objectives held to a level. So a front on stock wire is as exact as a single design.

import { compromiseIndex } from "@springwright/optimizers";
import { quantities } from "@springwright/physics";
import type { AnyRequirement, AnySpring, Requirement, Spring, SpringFor } from "../springs/inputs";
import type { ValuesFor } from "../springs/known-values";
import { typeOf } from "../springs/types";
import { leftOutWarnings, withUsableMaterials } from "./conditions/material-choice";
import { noMaterialConflict } from "./conditions/no-material";
import { conflictsOf } from "./conflicts/conflicts";
import { listOf } from "./input/base";
import { throwIfAny } from "./input/faults";
import { requirementFaults, unusedKeyWarnings } from "./input/validate";
import { objectivesOf, thenLightest } from "./objectives";
import { offer } from "./offer";
import type { Candidate, NoDesign, Objective, Values } from "./results";
import { type Message, say } from "./text/message";
import { isBeamQuantity, type Limit, noWorseThan, scoreOf } from "./verdict/limits";

/** Options of `pareto`. */
export interface ParetoOptions {
  /** How many levels to try: the most points that the front can have, in addition to its ends. */
  points?: number;
  /** For conical and volute springs, which a seeded optimizer finds. */
  seed?: number;
  onProgress?: (done: number, total: number) => void;
}

/** The springs that no other beats on every objective, from best to worst on the first. */
export interface Front<S extends AnySpring = Spring, V extends Values = Values> {
  ok: true;
  objectives: Objective[];
  front: Candidate<S, V>[];
  /** The index of the spring that comes nearest to the best value of every objective. */
  compromise: number;
  notes: Message[];
}

/** What `pareto` returns. */
export type ParetoResult<S extends AnySpring = Spring, V extends Values = Values> = Front<S, V> | NoDesign;

type Point = Candidate<AnySpring>;

/** A relative difference below this is the error of the searches, and not a trade-off. */
const SAME = 1e-6;

const isWorse = (a: number, b: number): boolean => a - b > SAME * Math.abs(b);

function nonDominated(candidates: readonly Point[], scoresOf: (candidate: Point) => number[]): Point[] {
  const covers = (a: Point, b: Point): boolean => scoresOf(a).every((score, i) => !isWorse(score, scoresOf(b)[i]));
  return candidates.reduce<Point[]>(
    (kept, next) =>
      kept.some((other) => covers(other, next)) ? kept : [...kept.filter((other) => !covers(next, other)), next],
    [],
  );
}

/**
 * Ever tighter limits on an objective: first none, then steps from its worst value at the ends of the front to its
 * best.
 */
function levelsOf(objective: Objective, ends: readonly Point[], count: number): Limit[][] {
  const scores = ends.map(({ values }) => scoreOf(objective, values));
  const bounded = scores.filter((score) => Math.abs(score) < 1e30);
  const worst = Math.max(...bounded);
  // An infinite safety factor cannot be a level, so the levels end at four times the worst value.
  const best = bounded.length < scores.length ? Math.min(...bounded, 4 * worst) : Math.min(...bounded);
  if (bounded.length === 0 || !isWorse(worst, best)) return [[]];
  const level = (step: number): Limit[] => [noWorseThan(objective, Math.abs(worst + ((best - worst) * step) / count))];
  return [[], ...Array.from({ length: count - 1 }, (_, step) => level(step + 1))];
}

const meets = ({ values }: Point, levels: readonly Limit[]): boolean =>
  levels.every(({ quantity, side, bound }) => {
    const value = values[quantity] ?? Number.POSITIVE_INFINITY;
    return side === "min" ? value >= Number(bound) : value <= Number(bound);
  });

function onePointNote(objectives: readonly Objective[]): Message {
  const names = objectives.map(({ quantity }) => quantities[quantity].label.toLowerCase()).join(" and ");
  return say`One spring is best in ${names} at once, so there is no trade-off. At a given rate, the lightest spring often has the highest frequency too. Try mass against outer diameter, or against fatigue safety.`;
}

/** The trade-off front of a requirement with two or three objectives. Throws an InvalidSpringError for bad input. */
export function pareto<R extends AnyRequirement>(
  requirement: R,
  options?: ParetoOptions,
): ParetoResult<SpringFor<R>, ValuesFor<R>>;
/** The trade-off front of a requirement for a compression or a volute spring. */
export function pareto(requirement: Requirement, options?: ParetoOptions): ParetoResult;
export function pareto(
  asked: AnyRequirement,
  { points, seed, onProgress }: ParetoOptions = {},
): ParetoResult<AnySpring> {
  const faults = requirementFaults(asked);
  const objectives = objectivesOf(asked);
  if (objectives.length < 2 || objectives.length > 3) {
    const problem = say`makes ${objectives.length === 1 ? "one objective" : `${objectives.length} objectives`}, and a front needs two or three. List them under minimize and maximize, as in minimize: [mass, outerDiameter].`;
    faults.push({ path: [objectives[0].sense], value: asked[objectives[0].sense], problem });
  }
  throwIfAny(faults);
  const type = typeOf(asked);
  const requirement = withUsableMaterials(asked);
  if (listOf(requirement.material).length === 0) return { ok: false, conflicts: [noMaterialConflict(type, asked)] };
  const limits = type.limitsOf(requirement);
  const solve = (first: Objective, levels: readonly Limit[]): Point[] => {
    const order = thenLightest([first, ...objectives.filter((objective) => objective !== first)]);
    return offer(type, requirement, { limits: [...limits, ...levels], objectives: order, count: 1, seed });
  };

  const ends = objectives.flatMap((objective) => solve(objective, []));
  if (ends.length === 0) return { ok: false, conflicts: conflictsOf(requirement, seed) };
  const lead = objectives.find(({ quantity }) => !isBeamQuantity(quantity)) ?? objectives[0];
  const held = objectives.filter((objective) => objective !== lead);
  const perObjective = Math.ceil((points ?? type.frontPoints(requirement, objectives)) ** (1 / held.length));
  const [rows, columns = [[]]] = held.map((objective) => levelsOf(objective, ends, perObjective));
  const found = [...ends];
  columns.forEach((column, columnIndex) => {
    let last: Point[] | undefined;
    rows.forEach((row, rowIndex) => {
      // The limits only get tighter along a column. So a spring that meets the next one is still the best, and if no
      // spring exists here, none exists later.
      if (!last || (last.length > 0 && !meets(last[0], row))) {
        last = solve(lead, [...row, ...column]);
        found.push(...last);
      }
      onProgress?.(columnIndex * rows.length + rowIndex + 1, columns.length * rows.length);
    });
  });

  const scoresOf = ({ values }: Point): number[] => objectives.map((objective) => scoreOf(objective, values));
  const front = nonDominated(found, scoresOf).sort((a, b) => scoresOf(a)[0] - scoresOf(b)[0]);
  const notes = [...leftOutWarnings(asked), ...unusedKeyWarnings(type, "requirement", requirement)];
  if (front.length === 1) notes.unshift(onePointNote(objectives));
  return { ok: true, objectives, front, compromise: compromiseIndex(front.map(scoresOf)), notes };
}
