import type { Point, SearchContext, Steps, Trial } from "../core/optimizer";
import { ascending, bestOf } from "../core/ranking";
import { listOf } from "../core/vectors";
import { continuousAxes } from "../local/linearization";
import type { Polisher } from "./polisher";
import type { Sideline } from "./schedule";
import type { Standing } from "./standing";

/** A valley is another local optimum along one variable. `loss` is how much worse the objective was there. */
interface Valley {
  axis: number;
  coordinate: number;
  loss: number;
}

/** Coordinates nearer than this are taken to lie in the same valley. */
const apart = 0.08;
/** Only this many of the cheapest valleys are tried in pairs. */
const pairedValleys = 16;
/** It slows down after this many hops per variable without a gain. */
const patience = 10;

const keyOf = (move: readonly Valley[]): string =>
  move
    .map(({ axis, coordinate }) => `${axis}:${Math.round(coordinate / apart)}`)
    .sort()
    .join();

/**
 * Basin hopping (Wales and Doye 1997) from the best point, one or two continuous variables at a time. It remembers the
 * next best valley of each variable, because two moves that are each slightly worse may be better together.
 */
export class Hopper implements Sideline {
  private readonly context: SearchContext;
  private readonly standing: Standing;
  private readonly polisher: Polisher;
  private valleys: Valley[] = [];
  /** The moves that have been made from the centre. */
  private readonly tried = new Set<string>();
  private centre: Trial;
  private fruitless = 0;
  private unexplored: number[] = [];

  constructor(context: SearchContext, standing: Standing, polisher: Polisher) {
    this.context = context;
    this.standing = standing;
    this.polisher = polisher;
    this.centre = polisher.best;
  }

  rate(): number {
    const { context, polisher } = this;
    const count = continuousAxes(context.axes).length;
    if (count < 3 || !polisher.isRugged || polisher.isStuck) return 0;
    return this.fruitless < patience * count ? 1.5 : 0.1;
  }

  *step(): Steps<void> {
    const { context, standing, polisher } = this;
    this.follow(polisher.best);
    const move = context.random.uniform() < 0.5 ? this.cheapestUntried() : undefined;
    const found = yield* polisher.tryVariation(yield* move ? this.repeat(move) : this.explore());
    const gains = standing.clearlyBeats(found, this.centre);
    this.fruitless = gains ? 0 : this.fruitless + 1;
    if (!gains) this.learn(found);
  }

  /** Makes the best point the centre. The valleys that it has left become places to return to. */
  private follow(best: Trial): void {
    const left = this.centre;
    const moved = this.axesApart(best.point);
    this.centre = best;
    if (moved.length === 0) return;
    this.tried.clear();
    const loss = Math.abs(left.objectives[0] - best.objectives[0]);
    for (const axis of moved) this.note({ axis, coordinate: left.point[axis], loss });
  }

  private cheapestUntried(): Valley[] | undefined {
    const valleys = this.valleys
      .filter(({ axis, coordinate }) => Math.abs(coordinate - this.centre.point[axis]) > apart)
      .sort((a, b) => a.loss - b.loss);
    const cheapest = valleys.slice(0, pairedValleys);
    const pairs = cheapest.flatMap((first, place) =>
      cheapest
        .slice(place + 1)
        .filter(({ axis }) => axis !== first.axis)
        .map((second) => [first, second]),
    );
    const moves = [...valleys.map((valley) => [valley]), ...pairs].filter((move) => !this.tried.has(keyOf(move)));
    const lossOf = (move: Valley[]): number => move.reduce((total, { loss }) => total + loss, 0);
    return moves.length > 0 ? bestOf(moves, (a, b) => lossOf(a) - lossOf(b)) : undefined;
  }

  private *repeat(move: readonly Valley[]): Steps<Trial> {
    this.tried.add(keyOf(move));
    const [trial] = yield [
      move.reduce((point, { axis, coordinate }) => point.with(axis, coordinate), this.centre.point),
    ];
    return trial;
  }

  /** Takes the variables in turn, and gives one the best of a few values outside its valley. */
  private *explore(): Steps<Trial> {
    const { axes, random } = this.context;
    if (this.unexplored.length === 0) this.unexplored = random.shuffled(continuousAxes(axes));
    const [axis] = this.unexplored.splice(0, 1);
    const { point } = this.centre;
    const count = 1 + random.integer(12);
    const below = Math.max(0, point[axis] - apart);
    const gap = Math.min(1, point[axis] + apart) - below;
    const trials = yield listOf(count, (stratum) => {
      const coordinate = ((stratum + random.uniform()) / count) * (1 - gap);
      return point.with(axis, coordinate < below ? coordinate : coordinate + gap);
    });
    return bestOf(trials, (a, b) => ascending(a.objectives[0], b.objectives[0]));
  }

  private learn(found: Trial): void {
    const [axis, ...others] = this.axesApart(found.point);
    if (axis === undefined || others.length > 0 || found.violation > 0) return;
    const valley = { axis, coordinate: found.point[axis], loss: found.objectives[0] - this.centre.objectives[0] };
    this.note(valley);
    this.tried.add(keyOf([valley]));
  }

  private note(valley: Valley): void {
    const isSame = ({ axis, coordinate }: Valley): boolean =>
      axis === valley.axis && Math.abs(coordinate - valley.coordinate) <= apart;
    this.valleys = [...this.valleys.filter((other) => !isSame(other)), valley];
  }

  private axesApart(point: Point): number[] {
    return continuousAxes(this.context.axes).filter((axis) => Math.abs(point[axis] - this.centre.point[axis]) > apart);
  }
}
