import type { Point, SearchContext, Steps, Trial } from "../core/optimizer";
import { bestOf } from "../core/ranking";
import { levelAt, middleOfLevel } from "../core/space";
import type { Refiner } from "./refiner";
import type { Standing } from "./standing";

interface Move {
  axis: number;
  by: number;
}

/** Enough to rank a neighbour; the winner is refined in full afterwards. */
const briefly = { maxIterations: 25, tolerance: 1e-7 };

/** Local search over discrete variables. Each choice of their values is judged with the continuous ones refined. */
export class Neighbours {
  private readonly context: SearchContext;
  private readonly standing: Standing;
  private readonly refiner: Refiner;
  private readonly moves: Move[];
  private readonly known = new Map<string, Trial>();

  constructor(context: SearchContext, standing: Standing, refiner: Refiner) {
    this.context = context;
    this.standing = standing;
    this.refiner = refiner;
    this.moves = context.axes.flatMap(({ levels }, axis) => (levels > 0 ? [-1, 1].map((by) => ({ axis, by })) : []));
  }

  /** Moves one variable at a time until none gains, or `until` evaluations are spent. */
  *descend(start: Trial, until: number, heldAxis?: number): Steps<Trial> {
    let best = this.remember(start);
    let before: Trial;
    do {
      before = best;
      for (const { axis, by } of this.moves.filter((move) => move.axis !== heldAxis)) {
        for (let stride = by; this.context.spent() < until; stride *= 2) {
          const next = yield* this.visit(best, { axis, by: stride });
          if (!next || !this.standing.beats(next, best)) break;
          best = next;
        }
      }
    } while (best !== before);
    return best;
  }

  /**
   * Takes a step that is worse, and then adjusts the other variables. An example is a thinner wire with fewer coils.
   */
  *escape(start: Trial, until: number): Steps<Trial> {
    let best = start;
    let before: Trial;
    do {
      before = best;
      for (const move of this.context.random.shuffled(this.moves)) {
        const pushed = this.context.spent() < until ? yield* this.visit(best, move) : undefined;
        const settled = pushed && (yield* this.descend(pushed, until, move.axis));
        if (settled && this.standing.beats(settled, best)) best = yield* this.descend(settled, until);
      }
    } while (best !== before);
    return best;
  }

  private *visit(from: Trial, { axis, by }: Move): Steps<Trial | undefined> {
    const { axes } = this.context;
    const { levels } = axes[axis];
    const level = levelAt(from.point[axis], levels) + by;
    if (level < 0 || level >= levels) return undefined;
    const point = from.point.with(axis, middleOfLevel(level, levels));
    const known = this.known.get(this.choiceAt(point));
    if (known) return known;
    const [trial] = yield [point];
    return this.remember(yield* this.refiner.roughly(trial, briefly));
  }

  /** Returns the best trial yet seen with the same discrete values. */
  private remember(trial: Trial): Trial {
    if (this.moves.length === 0) return trial;
    const choice = this.choiceAt(trial.point);
    const best = bestOf([trial, this.known.get(choice) ?? trial], this.standing.compare);
    this.known.set(choice, best);
    return best;
  }

  private choiceAt(point: Point): string {
    return this.context.axes.map(({ levels }, axis) => levels && levelAt(point[axis], levels)).join();
  }
}
