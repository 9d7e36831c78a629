import type { Trial } from "../core/optimizer";
import { ascending } from "../core/ranking";
import { largest, zeros } from "../core/vectors";
import { isUsable } from "../local/linearization";

/** The objective with smooth penalties for the constraints, whose multipliers are learnt (Hestenes 1969; Powell 1969). */
export class AugmentedLagrangian {
  private multipliers: number[];
  private penalties: number[];

  constructor(constraints: number) {
    this.multipliers = zeros(constraints);
    this.penalties = zeros(constraints);
  }

  /** Sets each penalty from how much the objective and that constraint change over a poll, so units do not matter. */
  rescale(centre: Trial, poll: readonly Trial[], stiffness: number): void {
    const changeOf = (read: (trial: Trial) => number): number =>
      largest(poll.filter(isUsable).map((trial) => read(trial) - read(centre) || 0)) || 1;
    const objectiveChange = changeOf(({ objectives }) => objectives[0]);
    this.penalties = this.penalties.map(
      (_, index) => (stiffness * objectiveChange) / changeOf(({ constraints }) => constraints[index]) ** 2,
    );
  }

  learnFrom({ constraints }: Trial): void {
    this.multipliers = this.multipliers.map((_, index) => this.force(constraints[index], index));
  }

  readonly compare = (a: Trial, b: Trial): number => ascending(this.value(a), this.value(b));

  private force(constraint: number, index: number): number {
    return Math.max(0, this.multipliers[index] + this.penalties[index] * constraint) || 0;
  }

  private value({ objectives, constraints }: Trial): number {
    return constraints.reduce(
      (total, constraint, index) => total + (this.force(constraint, index) ** 2 / (2 * this.penalties[index]) || 0),
      objectives[0],
    );
  }
}
