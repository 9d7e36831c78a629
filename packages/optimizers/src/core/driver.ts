import { Archive } from "./archive";
import { Judge } from "./judge";
import type { Optimizer, Point, SearchEnd, Steps, Trial } from "./optimizer";
import { checkOptions, type Progress, type Result, type RunOptions, type StopReason } from "./options";
import type { Evaluation, Problem } from "./problem";
import { createRandom } from "./random";
import { byFeasibility } from "./ranking";
import { clamp, createSpace, type Space } from "./space";
import { demand, notNegative, OptimizationError, quote } from "./validation";

/** A run that the caller steps: ask for points, evaluate them anywhere, tell the answers, until `done`. */
export interface Run {
  readonly done: boolean;
  /** The points that await evaluation, which do not depend on each other. Empty once the run is done. */
  ask(): number[][];
  /** Takes the evaluations of all the asked points, or of the first few, in order. */
  tell(evaluations: readonly Evaluation[]): void;
  /** The best so far. */
  progress(): Progress;
  /** The outcome. A run that is not done is cancelled first. With no evaluation at all, `x` is empty. */
  result(): Result;
}

const searchEnds: readonly unknown[] = ["converged", "stalled", "exhausted"] satisfies SearchEnd[];

function* onlyPoint(): Steps<SearchEnd> {
  yield [[]];
  return "exhausted";
}

/** Owns the budget, bounds, discrete values, best so far, progress and cancellation, for every optimizer. */
export class Driver implements Run {
  private readonly optimizer: Optimizer;
  private readonly options: RunOptions;
  private readonly space: Space;
  private readonly judge: Judge;
  private readonly archive: Archive;
  private readonly budget: number;
  private readonly search: Steps<SearchEnd | undefined>;
  private batch: Point[] = [];
  private trials: Trial[] = [];
  private evaluations = 0;
  private stopReason?: StopReason;

  constructor(problem: Omit<Problem, "evaluate">, optimizer: Optimizer, options: RunOptions) {
    checkOptions(options);
    this.optimizer = optimizer;
    this.options = options;
    this.space = createSpace(problem?.variables);
    const { equalityTolerance = 1e-4 } = problem;
    demand("equalityTolerance", equalityTolerance, notNegative);
    this.judge = new Judge(equalityTolerance);
    this.archive = new Archive(options.frontSize ?? 100);
    this.budget = options.maxEvaluations ?? clamp(5000 * this.space.axes.length, 10_000, 200_000);
    this.search = this.startSearch();
    if (options.signal?.aborted) this.stopReason = "cancelled";
    else this.advance();
  }

  get done(): boolean {
    return this.stopReason !== undefined;
  }

  ask(): number[][] {
    if (this.options.signal?.aborted) this.stopReason ??= "cancelled";
    return this.pending().map(this.space.decode);
  }

  tell(evaluations: readonly Evaluation[]): void {
    const waiting = this.done ? 0 : this.reachable() - this.trials.length;
    if (!Array.isArray(evaluations) || evaluations.length > waiting)
      throw new OptimizationError(
        `tell got ${quote(evaluations)}; it takes an array of at most ${waiting} evaluations.`,
      );
    if (evaluations.length === 0) return;
    const reachedTarget = this.record(evaluations);
    const batchIsComplete = this.trials.length === this.batch.length;
    if (reachedTarget) this.stopReason = "target";
    else if (batchIsComplete) this.advance();
    else if (this.evaluations === this.budget) this.stopReason = "budget";
    if (this.options.signal?.aborted) this.stopReason ??= "cancelled";
    if (batchIsComplete || this.done) this.options.onProgress?.(this.progress());
    if (this.options.signal?.aborted) this.stopReason ??= "cancelled";
  }

  progress(): Progress {
    const { front: _, ...best } = this.archive.summary();
    return { ...best, evaluations: this.evaluations, maxEvaluations: this.budget };
  }

  result(): Result {
    this.stopReason ??= "cancelled";
    const { evaluations, stopReason, archive } = this;
    return { ...archive.summary(), evaluations, stopReason, history: [...archive.history] };
  }

  private startSearch(): Steps<SearchEnd | undefined> {
    const { optimizer, options, space } = this;
    const discrete = space.axes.filter((axis) => axis.levels > 0).map((axis) => axis.name);
    if (optimizer.continuousOnly && discrete.length > 0)
      throw new OptimizationError(
        `${optimizer.name} needs continuous variables, and these are discrete: ${discrete.join(", ")}. ` +
          "Fix each at one value, or use the default optimizer.",
      );
    const start = options.start && space.encode(options.start);
    if (space.axes.length === 0) return onlyPoint();
    const search = optimizer.search({
      dimension: space.axes.length,
      axes: space.axes,
      budget: this.budget,
      spent: () => this.evaluations,
      random: createRandom(options.seed ?? 1),
      compare: byFeasibility,
      start,
    });
    if (typeof search?.[Symbol.iterator] !== "function" || typeof search.next !== "function")
      throw new OptimizationError(`${optimizer.name}'s search must be a generator: write *search(context) {...}.`);
    return search;
  }

  /** How much of the batch the budget covers. */
  private reachable(): number {
    return Math.min(this.batch.length, this.trials.length + this.budget - this.evaluations);
  }

  private pending(): Point[] {
    return this.done ? [] : this.batch.slice(this.trials.length, this.reachable());
  }

  /** Judges every evaluation before it keeps any, so that a refused `tell` changes nothing. */
  private record(evaluations: readonly Evaluation[]): boolean {
    const { optimizer, options, judge, batch, trials } = this;
    const solutions = evaluations.map((each, i) => judge.solution(this.space.decode(batch[trials.length + i]), each));
    if (!optimizer.multiObjective && solutions.some(({ objectives }) => objectives.length > 1))
      throw new OptimizationError(
        `${optimizer.name} takes one objective, and this problem has several. Use nsga2 or the default optimizer.`,
      );
    for (const solution of solutions) {
      trials.push(judge.trial(batch[trials.length], solution));
      this.archive.add(solution, ++this.evaluations);
    }
    return solutions.some(({ feasible, objectives }) => feasible && objectives[0] <= (options.target ?? -Infinity));
  }

  private advance(): void {
    const step = this.search.next(this.trials);
    this.trials = [];
    if (!step.done) {
      if (this.evaluations === this.budget) this.stopReason = "budget";
      else this.batch = this.checkedBatch(step.value);
    } else if (this.evaluations === 0) {
      throw new OptimizationError(`${this.optimizer.name} ended without yielding a point.`);
    } else if (step.value !== undefined && !searchEnds.includes(step.value)) {
      throw new OptimizationError(
        `${this.optimizer.name} returned ${quote(step.value)}; return nothing, or one of ${searchEnds.join(", ")}.`,
      );
    } else {
      this.stopReason = step.value ?? (this.evaluations === this.budget ? "budget" : "converged");
    }
  }

  private checkedBatch(batch: readonly Point[]): Point[] {
    const dimension = this.space.axes.length;
    const isPoint = (point: Point): boolean =>
      point?.length === dimension && point.every((value) => typeof value === "number" && !Number.isNaN(value));
    if (!Array.isArray(batch) || batch.length === 0 || !batch.every(isPoint))
      throw new OptimizationError(
        `${this.optimizer.name} yielded ${quote(batch)}; it must yield an array of one or more points, ` +
          `each an array of ${dimension} numbers without NaN.`,
      );
    return batch.map((point: Point) => Array.from(point, (coordinate) => clamp(coordinate)));
  }
}
