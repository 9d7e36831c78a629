// A problem from a user's module. It is loaded only on worker threads, which Ctrl-C can end whatever they are doing.
import { basename } from "node:path";
import { inspect } from "node:util";
import {
  type Evaluation,
  type Problem,
  type Run,
  type RunOptions,
  startRun,
  type Variable,
} from "@springwright/optimizers";
import type { ProblemInstance } from "@springwright/problems";
import { UsageError } from "../errors";
import { warn } from "../terminal";
import { faultText, importModule, placeOfText } from "./user-module";

/** What a module may give beside `evaluate`. */
interface Exported extends Omit<Problem, "evaluate"> {
  variables: readonly (Variable & { unit?: string })[];
  name?: string;
  objectiveNames?: readonly string[];
  constraintNames?: readonly string[];
  start?: readonly number[];
  budget?: number;
  bestKnown?: ProblemInstance["bestKnown"];
}

/** A user's problem without its code, so that it can pass between threads. */
export interface Outline extends Exported {
  name: string;
  budget: number;
  path: string;
  /** The file and line of `evaluate`. */
  place: string;
}

export interface OwnProblem {
  outline: Outline;
  /** One point after another, so that a simulation never runs twice at once on a thread. */
  evaluateAll: (points: readonly number[][]) => Promise<Evaluation[]>;
}

type Module = Exported & { evaluate: (x: number[]) => Evaluation | Promise<Evaluation> };

const isNames = (value: unknown): boolean => Array.isArray(value) && value.every((name) => typeof name === "string");

/** The checks that the library does not make: the key, whether its value is valid, and what a valid one is. */
const keyChecksOf = (given: Module): [string, boolean, string][] => [
  ["evaluate", typeof given.evaluate === "function", "a function of x that returns { objectives: [...] }"],
  ["name", given.name === undefined || typeof given.name === "string", "text"],
  ["objectiveNames", isNames(given.objectiveNames ?? []), "an array of names"],
  ["constraintNames", isNames(given.constraintNames ?? []), "an array of names"],
  ["budget", Number.isSafeInteger(given.budget ?? 1) && (given.budget ?? 1) > 0, "a whole number of 1 or more"],
  [
    "bestKnown",
    given.bestKnown === undefined || (Number.isFinite(given.bestKnown?.value) && given.bestKnown.tolerance >= 0),
    "{ value, tolerance }, with a tolerance of 0 or more",
  ],
  ...["constraints", "equalities"].map((key): [string, boolean, string] => [
    key,
    !(key in given),
    "returned by evaluate, beside the objectives, and not be a key of the problem",
  ]),
];

function outlineOf(given: Module, path: string): Outline {
  const refuse = (text: string): never => {
    throw new UsageError(`Cannot load the problem ${path}: ${text}`);
  };
  if (typeof given !== "object" || given === null || !("variables" in given || "evaluate" in given))
    refuse("It exports no problem. Write: export default { variables, evaluate }.");
  for (const [key, isValid, wanted] of keyChecksOf(given))
    if (!isValid) refuse(`${key} must be ${wanted} (${placeOfText(path, key)})`);
  const { equalityTolerance, objectiveNames, constraintNames, start, bestKnown } = given;
  // The library checks each of these keys when a run starts.
  const tryRun = (key: string, problem: Omit<Problem, "evaluate">, options?: RunOptions): Run => {
    try {
      return startRun(problem, options);
    } catch (error) {
      return refuse(faultText(error, placeOfText(path, key)));
    }
  };
  const usualBudget = tryRun("variables", { variables: given.variables }).progress().maxEvaluations;
  tryRun("equalityTolerance", given);
  tryRun("start", given, { start });
  const variables = given.variables.map((variable, index) => ({ ...variable, name: variable.name ?? `x${index + 1}` }));
  const { name = basename(path), budget = usualBudget } = given;
  const place = placeOfText(path, String(given.evaluate));
  const outline = { variables, equalityTolerance, objectiveNames, constraintNames, start, bestKnown };
  return JSON.parse(JSON.stringify({ ...outline, name, budget, path, place }));
}

const warnedOf = new Set<string>();

/** A copy of what `evaluate` returned, because it may reuse its arrays. */
function copyOf(returned: unknown, place: string): Evaluation {
  if (typeof returned !== "object" || returned === null || !("objectives" in returned))
    throw new Error(`evaluate returned ${inspect(returned, { breakLength: Infinity })}; return { objectives: [...] }.`);
  const { objectives, constraints, equalities, ...others } = returned as Evaluation;
  // A misspelt key for the constraints would make every point feasible.
  for (const key of Object.keys(others).filter((each) => !warnedOf.has(each))) {
    warnedOf.add(key);
    warn(`evaluate returns "${key}", which is not used (${place}). Only objectives, constraints and equalities count.`);
  }
  return structuredClone({ objectives, constraints, equalities });
}

async function load(path: string): Promise<OwnProblem> {
  const exports = await importModule(path, "problem");
  const given = (exports.default ?? exports.problem ?? exports) as Module;
  const outline = outlineOf(given, path);
  async function evaluate(x: number[]): Promise<Evaluation> {
    try {
      return copyOf(await given.evaluate([...x]), outline.place);
    } catch (error) {
      const values = outline.variables.map(({ name }, index) => `${name} = ${x[index]}`).join(", ");
      throw new UsageError(`${outline.name} failed: ${faultText(error, outline.place)}\nThe point was ${values}.`);
    }
  }
  async function evaluateAll(points: readonly number[][]): Promise<Evaluation[]> {
    const evaluations: Evaluation[] = [];
    for (const x of points) evaluations.push(await evaluate(x));
    return evaluations;
  }
  return { outline, evaluateAll };
}

const loaded = new Map<string, OwnProblem>();

export async function loadProblem(path: string): Promise<OwnProblem> {
  const problem = loaded.get(path) ?? (await load(path));
  loaded.set(path, problem);
  return problem;
}

/** The labels of a user's problem. One evaluation shows how many objectives and constraints every evaluation has. */
export function instanceOf(outline: Outline, sample: Evaluation): ProblemInstance {
  const { variables, equalityTolerance, objectiveNames = [], constraintNames = [], bestKnown, budget } = outline;
  const { objectives, constraints = [], equalities = [] } = sample;
  const numbered = (word: string, list: readonly number[]): string[] =>
    list.map((_, index) => (list.length > 1 ? `${word} ${index + 1}` : word));
  return {
    problem: { variables, equalityTolerance, evaluate: () => sample },
    variableUnits: variables.map(({ unit }) => String(unit ?? "")),
    objectives: numbered("objective", objectives).map((name, index) => ({
      name: objectiveNames[index] ?? name,
      unit: "",
      sense: "minimize",
    })),
    constraintNames: [...numbered("constraint", constraints), ...numbered("equality", equalities)].map(
      (name, index) => constraintNames[index] ?? name,
    ),
    bestKnown: objectives.length === 1 ? bestKnown : undefined,
    budget,
  };
}
