// The ε-constraint method (Haimes, Lasdon and Wismer 1971): each point of the front is itself a best design, found with
// the other objectives held to a level. So a front on stock wire is as exact as a single design.
import { compromiseIndex } from "@springwright/optimizers";
import { quantities } from "@springwright/physics";
import { throwIfAny } from "../faults";
import { isBeamQuantity, type Limit, noWorseThan, scoreOf } from "../limits";
import { type Message, say } from "../message";
import type { Candidate, NoDesign, Objective, Requirement } from "../model";
import { requirementFaults, typeOf } from "../spring-types";
import { conflictsOf } from "./conflicts";
import { objectivesOf, thenLightest } from "./objectives";

/** Options of `pareto`. */
export interface ParetoOptions {
  /** How many levels to try: the most points that the front can have, beside its ends. */
  points?: number;
  /** For volute springs, which a seeded optimizer finds. */
  seed?: number;
  onProgress?: (done: number, total: number) => void;
}

/** The springs that no other beats on every objective, from best to worst on the first. */
export interface Front {
  ok: true;
  objectives: Objective[];
  front: Candidate[];
  /** The index of the spring nearest to being best at everything. */
  compromise: number;
  notes: Message[];
}

/** What `pareto` returns. */
export type ParetoResult = Front | NoDesign;

/** Differences below this share are the searches' own error, not a trade-off. */
const SAME = 1e-6;

const isWorse = (a: number, b: number): boolean => a - b > SAME * Math.abs(b);

function nonDominated(candidates: readonly Candidate[], scoresOf: (candidate: Candidate) => number[]): Candidate[] {
  const covers = (a: Candidate, b: Candidate): boolean =>
    scoresOf(a).every((score, i) => !isWorse(score, scoresOf(b)[i]));
  return candidates.reduce<Candidate[]>(
    (kept, next) =>
      kept.some((other) => covers(other, next)) ? kept : [...kept.filter((other) => !covers(next, other)), next],
    [],
  );
}

/** Levels from no limit at all, through the worst value among the ends, down to the best. */
function levelsOf(objective: Objective, ends: readonly Candidate[], count: number): Limit[][] {
  const scores = ends.map(({ values }) => scoreOf(objective, values));
  const bounded = scores.filter((score) => Math.abs(score) < 1e30);
  const worst = Math.max(...bounded);
  // An unbounded safety factor has no best value to aim for; a few times the worst covers what is finite.
  const best = bounded.length < scores.length ? Math.min(...bounded, 4 * worst) : Math.min(...bounded);
  if (bounded.length === 0 || !isWorse(worst, best)) return [[]];
  const level = (step: number): Limit[] => [noWorseThan(objective, Math.abs(worst + ((best - worst) * step) / count))];
  return [[], ...Array.from({ length: count - 1 }, (_, step) => level(step + 1))];
}

const meets = ({ values }: Candidate, levels: readonly Limit[]): boolean =>
  levels.every(({ quantity, side, bound }) => {
    const value = values[quantity] ?? Number.POSITIVE_INFINITY;
    return side === "min" ? value >= Number(bound) : value <= Number(bound);
  });

function onePointNote(objectives: readonly Objective[]): Message {
  const names = objectives.map(({ quantity }) => quantities[quantity].label.toLowerCase()).join(" and ");
  return say`One spring is best in ${names} at once, so there is nothing to trade. For one rate the lightest spring is often the highest in frequency too; mass does trade against outer diameter or fatigue safety.`;
}

/** The trade-off front of a requirement with two or three objectives. Throws an InvalidSpringError for bad input. */
export function pareto(requirement: Requirement, { points, seed, onProgress }: ParetoOptions = {}): ParetoResult {
  const faults = requirementFaults(requirement);
  const objectives = objectivesOf(requirement);
  if (objectives.length < 2 || objectives.length > 3) {
    const problem = say`makes ${objectives.length === 1 ? "one objective" : `${objectives.length} objectives`}, and a front needs two or three. List them under minimize and maximize, as in minimize: [mass, outerDiameter].`;
    faults.push({ path: [objectives[0].sense], value: requirement[objectives[0].sense], problem });
  }
  throwIfAny(faults);
  const type = typeOf(requirement);
  const limits = type.limitsOf(requirement);
  const solve = (first: Objective, levels: readonly Limit[]): Candidate[] => {
    const order = thenLightest([first, ...objectives.filter((objective) => objective !== first)]);
    return type.search(requirement, { limits: [...limits, ...levels], objectives: order, count: 1, seed });
  };

  const ends = objectives.flatMap((objective) => solve(objective, []));
  if (ends.length === 0) return { ok: false, conflicts: conflictsOf(requirement, seed) };
  const lead = objectives.find(({ quantity }) => !isBeamQuantity(quantity)) ?? objectives[0];
  const held = objectives.filter((objective) => objective !== lead);
  const perObjective = Math.ceil((points ?? type.frontPoints(requirement, objectives)) ** (1 / held.length));
  const [rows, columns = [[]]] = held.map((objective) => levelsOf(objective, ends, perObjective));
  const found = [...ends];
  columns.forEach((column, columnIndex) => {
    let last: Candidate[] | undefined;
    rows.forEach((row, rowIndex) => {
      // Levels only tighten along a column: a spring that meets the next is still the best, and once none exists, none will.
      if (!last || (last.length > 0 && !meets(last[0], row))) {
        last = solve(lead, [...row, ...column]);
        found.push(...last);
      }
      onProgress?.(columnIndex * rows.length + rowIndex + 1, columns.length * rows.length);
    });
  });

  const scoresOf = ({ values }: Candidate): number[] => objectives.map((objective) => scoreOf(objective, values));
  const front = nonDominated(found, scoresOf).sort((a, b) => scoresOf(a)[0] - scoresOf(b)[0]);
  const notes = front.length === 1 ? [onePointNote(objectives)] : [];
  return { ok: true, objectives, front, compromise: compromiseIndex(front.map(scoresOf)), notes };
}
