import type { Evaluation } from "@springwright/optimizers";
import type { TimedRun } from "@springwright/problems";
import Tinypool from "tinypool";
import { UsageError } from "../errors";
import type { Outline } from "./own-problem";
import { faultText } from "./user-module";
import type { Job } from "./worker";

/** The shell's code for a process that Ctrl-C ended. */
export const EXIT_INTERRUPTED = 130;

/** Quick evaluations are sent to a thread in groups that take about this many milliseconds. */
const PARCEL_TIME = 20;

/** An error loses its class on its way from a thread. */
const asFault = (error: unknown): UsageError => new UsageError(faultText(error));

/** Worker threads that run whole jobs, or evaluate a user's problem. */
export class Pool {
  private readonly threads: number;
  private readonly workers: Tinypool;
  /** Rejects when a user's code throws outside any task, as from a timer. */
  private readonly strayFault: Promise<never>;
  private millisecondsPerPoint = Infinity;

  constructor(threads: number) {
    this.threads = threads;
    const filename = new URL("./worker.js", import.meta.url).href;
    // Waiting on atomics would block a thread's timers and output between tasks.
    this.workers = new Tinypool({
      filename,
      name: "runJob",
      minThreads: threads,
      maxThreads: threads,
      useAtomics: false,
    });
    this.strayFault = new Promise((_, reject) => this.workers.on("error", (error) => reject(asFault(error))));
    this.strayFault.catch(() => {});
  }

  /** Runs the jobs in order, as many at once as there are threads. */
  async runJobs(jobs: readonly Job[], onRun: (run: TimedRun, index: number) => void): Promise<void> {
    const queue = jobs.entries();
    const work = async (): Promise<void> => {
      for (const [index, job] of queue) onRun(await this.task("runJob", job), index);
    };
    await Promise.all(Array.from({ length: this.threads }, work));
  }

  readOutline(path: string): Promise<Outline> {
    return this.task("readOutline", path);
  }

  /** Spreads a batch over the threads. */
  evaluate(path: string, points: number[][]): Promise<Evaluation[]>[] {
    const fitting = Math.floor(PARCEL_TIME / this.millisecondsPerPoint);
    const size = Math.max(1, Math.min(fitting, Math.ceil(points.length / this.threads)));
    const start = performance.now();
    return Array.from({ length: Math.ceil(points.length / size) }, async (_, index) => {
      const parcel = points.slice(index * size, (index + 1) * size);
      const evaluations = await this.task<Evaluation[]>("evaluatePoints", { path, points: parcel });
      if (index === 0) this.millisecondsPerPoint = (performance.now() - start) / parcel.length;
      return evaluations;
    });
  }

  /** Does the work until it ends or Ctrl-C comes, then ends the threads. Returns whether it was interrupted. */
  async finish(work: () => Promise<unknown>): Promise<boolean> {
    let interrupt = (): void => {};
    const interruption = new Promise<boolean>((resolve) => {
      interrupt = () => resolve(true);
    });
    // npm passes on a second SIGINT after the terminal's own, so the listener stays until the threads have ended.
    process.on("SIGINT", interrupt);
    try {
      return await Promise.race([interruption, this.strayFault, work().then(() => false)]);
    } finally {
      await this.workers.destroy();
      process.off("SIGINT", interrupt);
    }
  }

  private task<T>(name: string, input: unknown): Promise<T> {
    return this.workers.run(input, { name }).catch((error) => {
      throw asFault(error);
    });
  }
}
