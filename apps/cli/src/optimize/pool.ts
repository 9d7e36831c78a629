import type { TimedRun } from "@springwright/problems";
import Tinypool from "tinypool";
import { UsageError } from "../errors";
import { progressBar } from "../progress";
import type { Job } from "./compare-worker";

/** Runs jobs on threads, and gives their results in the jobs' order. After Ctrl-C, only those that had finished. */
export async function runOnThreads(jobs: readonly Job[], threads: number): Promise<TimedRun[]> {
  const size = Math.min(threads, jobs.length);
  const filename = new URL("./compare-worker.js", import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: size, maxThreads: size });
  const bar = progressBar("Runs");
  const results: TimedRun[] = [];
  const queue = jobs.entries();
  let finished = 0;
  let stopped = false;

  async function work(): Promise<void> {
    for (const [index, job] of queue) {
      const run: TimedRun = await pool.run(job).catch((error) => {
        throw new UsageError(`${job.label} failed on seed ${job.seed}: ${error?.message ?? error}`);
      });
      if (stopped) return;
      results[index] = run;
      bar.update(++finished, jobs.length);
    }
  }

  let interrupt = (): void => {};
  const interruption = new Promise<void>((resolve) => {
    interrupt = resolve;
  });
  // npm passes on a second SIGINT after the terminal's own, so the listener stays until the threads have ended.
  process.on("SIGINT", interrupt);
  try {
    bar.update(0, jobs.length);
    await Promise.race([interruption, Promise.all(Array.from({ length: size }, work))]);
  } finally {
    stopped = true;
    bar.stop();
    await pool.destroy();
    process.off("SIGINT", interrupt);
  }
  return results.filter(Boolean);
}
