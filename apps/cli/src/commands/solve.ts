import type { Result } from "@springwright/optimizers";
import { findConstraintConflict, findProblem } from "@springwright/problems";
import { type Command, Option } from "commander";
import { EXIT_FAILED, UsageError } from "../errors";
import { parameterLines } from "../optimize/listings";
import { type LoadedOptimizer, loadOptimizer } from "../optimize/load-optimizer";
import { runAtOnce } from "../optimize/named-run";
import { EXIT_INTERRUPTED } from "../optimize/pool";
import { type ProblemFlags, problemHelp, withRunOptions } from "../optimize/problem-options";
import { type Conflict, solutionBlocks } from "../optimize/solution-text";
import { solveOwn } from "../optimize/solve-own";
import { namedSubject, refuseParameters, type Subject } from "../optimize/subject";
import { isPath } from "../optimize/user-module";
import { examples, type ReportFlags, wholeNumber } from "../options";
import { reportOption, writeReport } from "../report/write";
import { note, paint, print, printJson, wrap } from "../terminal";

interface SolveFlags extends ProblemFlags, ReportFlags {
  optimizer?: string;
  threads?: number;
  history?: boolean;
  parameters?: boolean;
  conformance?: boolean;
}

interface Solved {
  subject: Subject;
  result: Result;
  conflicts: Conflict;
}

function listParameters(choice: string, flags: SolveFlags): void {
  const named = isPath(choice) ? { name: choice, parameters: {} } : findProblem(choice);
  if (flags.json) printJson(named.parameters);
  else print(parameterLines(named));
}

async function solve(choice: string, loaded: LoadedOptimizer, flags: SolveFlags): Promise<Solved | undefined> {
  const { seed = 1, budget, threads = 1 } = flags;
  if (isPath(choice)) {
    refuseParameters(choice, flags.set);
    const own = await solveOwn(choice, loaded, { seed, budget, threads });
    return own && { ...own, conflicts: own.result.feasible ? [] : null };
  }
  const subject = namedSubject(choice, flags.set);
  if (threads > 1) note("A named problem is evaluated on one thread; --threads is for a problem of your own.");
  const result = runAtOnce(subject.instance, loaded, seed, budget);
  return { subject, result, conflicts: result.feasible ? [] : findConstraintConflict(subject.instance) };
}

async function present(solved: Solved, { optimizer }: LoadedOptimizer, flags: SolveFlags): Promise<void> {
  const { subject, result, conflicts } = solved;
  const { instance, subtitle } = subject;
  const { seed = 1 } = flags;
  if (!result.feasible) process.exitCode = EXIT_FAILED;
  if (result.stopReason === "cancelled") process.exitCode = EXIT_INTERRUPTED;
  const title = `${subject.name} by ${optimizer.name}, seed ${seed}`;
  await writeReport(flags, ({ runPage }) =>
    runPage({ title, subtitle, set: flags.set }, instance, { optimizer: optimizer.name, result }, conflicts),
  );
  if (!flags.json) {
    print([paint("bold", title), ...wrap(subtitle)], ...solutionBlocks(instance, result, conflicts));
    return;
  }
  printJson({
    problem: subject.name,
    optimizer: optimizer.name,
    seed,
    ...result,
    history: flags.history ? result.history : undefined,
    conflicts,
    bestKnown: instance.bestKnown,
    labels: {
      x: instance.problem.variables.map(({ name }, index) => ({ name, unit: instance.variableUnits[index] })),
      objectives: instance.objectives,
      constraints: instance.constraintNames,
    },
  });
}

async function run(choice: string | undefined, flags: SolveFlags): Promise<void> {
  if (flags.conformance) {
    if (choice !== undefined)
      throw new UsageError(`--conformance uses its own test problems. Leave out ${choice}, or give it as --optimizer.`);
    const { printConformance } = await import("../optimize/conformance");
    return printConformance(await loadOptimizer(flags.optimizer ?? "default"), flags.json);
  }
  if (choice === undefined) throw new UsageError(`Give the problem to solve: ${problemHelp}.`);
  if (flags.parameters) return listParameters(choice, flags);
  const loaded = await loadOptimizer(flags.optimizer ?? "default");
  const solved = await solve(choice, loaded, flags);
  if (solved) return present(solved, loaded, flags);
  note("Interrupted before the first evaluation had finished.");
  process.exitCode = EXIT_INTERRUPTED;
}

export function register(program: Command): void {
  withRunOptions(program.command("solve").argument("[problem]", problemHelp))
    .summary("run an optimizer on a published problem, or your own")
    .description(
      "Run one optimizer once. If it finds no feasible point, exit with 1, and name a published problem's conflict.",
    )
    .option("--optimizer <name>", 'a name from "list optimizers", or the path of your own module')
    .option("--seed <n>", "the same seed gives the same run (default: 1)", wholeNumber(0))
    .option("--threads <n>", "evaluate your own problem at this many points at once (default: 1)", wholeNumber(1, 256))
    .option("--history", "add every improvement to the JSON")
    .option("--parameters", "only list what --set can change")
    .addOption(
      new Option("--conformance", "run the optimizer through the conformance suite, in place of a problem").conflicts([
        "set",
        "seed",
        "budget",
        "threads",
        "history",
        "parameters",
        "report",
      ]),
    )
    .addOption(reportOption("the result and its convergence curve or front").conflicts("parameters"))
    .addHelpText(
      "after",
      examples(
        "solve arora",
        "solve xiao-static --parameters",
        "solve ./problem.mjs --threads 4 --budget 2000",
        "solve sandgren --optimizer ./mine.mjs --seed 7",
        "solve --conformance --optimizer ./mine.mjs",
      ),
    )
    .action(run);
}
