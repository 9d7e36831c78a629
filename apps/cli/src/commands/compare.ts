import { availableParallelism } from "node:os";
import { optimizers } from "@springwright/optimizers";
import { compareRuns, type TimedRun } from "@springwright/problems";
import type { Command } from "commander";
import { comparisonBlocks } from "../optimize/comparison-text";
import { entrantsFor, probedSubject } from "../optimize/entrants";
import { count } from "../optimize/figures";
import { EXIT_INTERRUPTED, Pool } from "../optimize/pool";
import { type ProblemFlags, problemHelp, withRunOptions } from "../optimize/problem-options";
import { namedSubject, refuseParameters, type Subject } from "../optimize/subject";
import { isPath } from "../optimize/user-module";
import type { Job } from "../optimize/worker";
import { examples, type ReportFlags, wholeNumber } from "../options";
import { progressBar } from "../progress";
import { reportOption, writeReport } from "../report/write";
import { note, paint, print, printJson, wrap } from "../terminal";

interface CompareFlags extends ProblemFlags, ReportFlags {
  optimizer?: string[];
  seeds?: number;
  threads?: number;
}

const USUAL_SEEDS = 25;

/** The runs that a comparison calls for. */
interface Plan {
  subject: Subject;
  budget: number;
  jobs: Job[];
  unsuited: string[];
}

async function planFor(problem: string, pool: Pool, flags: CompareFlags): Promise<Plan> {
  if (isPath(problem)) refuseParameters(problem, flags.set);
  const subject = isPath(problem) ? await probedSubject(pool, problem) : namedSubject(problem, flags.set);
  const { seeds = USUAL_SEEDS, seed: first = 1, budget = subject.instance.budget } = flags;
  const { entrants, unsuited } = await entrantsFor(subject.instance, first, flags.optimizer);
  // Seed by seed, so that an interrupted comparison is still a fair one.
  const jobs = Array.from({ length: seeds }, (_, index) =>
    entrants.map((entrant): Job => ({ ...entrant, problem, parameters: flags.set, seed: first + index, budget })),
  ).flat();
  return { subject, budget, jobs, unsuited };
}

function runJson({ optimizer, seed, seconds, result }: TimedRun): object {
  const { x, objectives, feasible, evaluations, stopReason } = result;
  return { optimizer, seed, x, objectives, feasible, evaluations, stopReason, seconds };
}

async function present(
  { subject, budget, jobs, unsuited }: Plan,
  runs: TimedRun[],
  flags: CompareFlags,
): Promise<void> {
  const { instance } = subject;
  const { seeds = USUAL_SEEDS, seed: first = 1 } = flags;
  const interrupted = runs.length < jobs.length;
  if (interrupted) {
    note(`Interrupted: ${runs.length} of ${jobs.length} runs had finished.`);
    process.exitCode = EXIT_INTERRUPTED;
  }
  const comparison = compareRuns(instance, runs);
  const title = `${subject.name}: seeds ${first} to ${first + seeds - 1}, at most ${count(budget)} evaluations a run`;
  const subtitle = `${subject.subtitle}${interrupted ? " Interrupted before every run had finished." : ""}`;
  await writeReport(flags, ({ comparisonPage }) =>
    comparisonPage({ title, subtitle, set: flags.set }, instance, comparison, runs),
  );
  if (flags.json) {
    printJson({ problem: subject.name, seeds, budget, interrupted, ...comparison, unsuited, runs: runs.map(runJson) });
    return;
  }
  const reason = instance.objectives.length > 1 ? "several objectives" : "discrete variables";
  print(
    [paint("bold", title)],
    ...comparisonBlocks(comparison),
    unsuited.length > 0 ? wrap(`Not run, because the problem has ${reason}: ${unsuited.join(", ")}.`) : [],
  );
}

async function run(problem: string, flags: CompareFlags): Promise<void> {
  // A user's simulation may not be safe to run twice at once, so it gets more threads only on request.
  const { seeds = USUAL_SEEDS, threads = isPath(problem) ? 1 : availableParallelism() } = flags;
  const pool = new Pool(Math.min(threads, seeds * (flags.optimizer ?? optimizers).length));
  const bar = progressBar("Runs");
  const runs: TimedRun[] = [];
  let plan: Plan | undefined;
  async function work(): Promise<void> {
    plan = await planFor(problem, pool, flags);
    const { jobs } = plan;
    let finished = 0;
    bar.update(0, jobs.length);
    await pool.runJobs(jobs, (result, index) => {
      runs[index] = result;
      bar.update(++finished, jobs.length);
    });
  }
  await pool.finish(work).finally(bar.stop);
  if (plan) return present(plan, runs.filter(Boolean), flags);
  note("Interrupted before the first run had begun.");
  process.exitCode = EXIT_INTERRUPTED;
}

const addNames = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((name) => name.trim()),
];

export function register(program: Command): void {
  withRunOptions(program.command("compare").argument("<problem>", problemHelp))
    .summary("optimizers side by side, over many seeds")
    .description("Run optimizers on one problem over many seeds. Ctrl-C prints what has finished.")
    .option("--optimizer <names>", "names or module paths, with commas between (default: all that suit)", addNames)
    .option("--seeds <n>", "runs of each optimizer (default: 25)", wholeNumber(1, 10_000))
    .option("--seed <n>", "the first seed (default: 1)", wholeNumber(0, 2 ** 52))
    .option("--threads <n>", "runs at once (default: one for each core; 1 for your own problem)", wholeNumber(1, 256))
    .addOption(reportOption("the table and the convergence curves or fronts"))
    .addHelpText(
      "after",
      examples(
        "compare arora",
        "compare sandgren --optimizer default,./mine.mjs --seeds 10",
        "compare ./problem.mjs --optimizer default,cma-es --threads 4",
      ),
    )
    .action(run);
}
