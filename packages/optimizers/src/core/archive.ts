import { compromiseIndex } from "../indicators/compromise";
import { thinned } from "./crowding";
import type { Solution } from "./problem";
import { ascending, byDomination, byFeasibility, sameValues } from "./ranking";

/** One improvement in a run. */
export interface HistoryEntry {
  /** The evaluation that brought it, counted from 1. */
  evaluations: number;
  /** The best feasible value so far of each objective; until a point is feasible, those of the least violating. */
  objectives: number[];
  violation: number;
  feasible: boolean;
}

/**
 * The archive holds up to this many times the size of a front, so that the final thinning has points to choose from.
 */
const reserve = 8;

/** The best of all that a run has evaluated. */
export class Archive {
  readonly history: HistoryEntry[] = [];
  private leader?: Solution;
  private nonDominated: Solution[] = [];
  private readonly frontSize: number;

  constructor(frontSize: number) {
    this.frontSize = frontSize;
  }

  add(solution: Solution, evaluations: number): void {
    const { objectives, violation, feasible } = solution;
    const leads = !this.leader || byFeasibility(solution, this.leader) < 0;
    if (leads) this.leader = solution;
    if (feasible && objectives.length > 1) this.addToFront(solution);

    const last = this.history.at(-1);
    if (feasible && last?.feasible) {
      if (objectives.every((value, index) => value >= last.objectives[index])) return;
      const ideal = objectives.map((value, index) => Math.min(value, last.objectives[index]));
      this.history.push({ evaluations, objectives: ideal, violation, feasible });
    } else if (leads && violation < Infinity) {
      this.history.push({ evaluations, objectives: [...objectives], violation, feasible });
    }
  }

  /** The best point, and for several objectives the front, of which the best is the compromise point. */
  summary(): Solution & { front?: Solution[] } {
    const { leader } = this;
    if (!leader)
      return { x: [], objectives: [], constraints: [], equalities: [], violation: Infinity, feasible: false };
    if (leader.objectives.length === 1) return copyOf(leader);
    const front = thinned(this.nonDominated, this.frontSize).sort(byFirstObjective).map(copyOf);
    const best = front.length > 0 ? front[compromiseIndex(front.map((member) => member.objectives))] : leader;
    return { ...copyOf(best), front };
  }

  private addToFront(solution: Solution): void {
    let dominatesSome = false;
    for (const member of this.nonDominated) {
      const order = byDomination(member, solution);
      if (order < 0 || (order === 0 && sameValues(member.objectives, solution.objectives))) return;
      dominatesSome ||= order > 0;
    }
    if (dominatesSome) this.nonDominated = this.nonDominated.filter((member) => byDomination(solution, member) === 0);
    this.nonDominated.push(solution);
    if (this.nonDominated.length > reserve * this.frontSize)
      this.nonDominated = thinned(this.nonDominated, (reserve - 2) * this.frontSize);
  }
}

const byFirstObjective = (a: Solution, b: Solution): number => ascending(a.objectives[0], b.objectives[0]);

const copyOf = (solution: Solution): Solution => ({
  ...solution,
  x: [...solution.x],
  objectives: [...solution.objectives],
  constraints: [...solution.constraints],
  equalities: [...solution.equalities],
});
