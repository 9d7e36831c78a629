import { OptimizationError, type Problem } from "@springwright/optimizers";

/** A number that a user may change. */
export interface NumberParameter {
  default: number;
  description: string;
  unit?: string;
  /** The least value allowed. */
  min?: number;
  /** A value that it must exceed: 0 for a length or a modulus. */
  above?: number;
  max?: number;
}

/** One of a few named alternatives. */
export interface ChoiceParameter {
  default: string;
  description: string;
  choices: readonly string[];
}

/** An input of a named problem. */
export type ProblemParameter = NumberParameter | ChoiceParameter;

/** Values by parameter name. A number may be given as text, as it comes from a command line. */
export type ParameterValues = Readonly<Record<string, number | string>>;

/** What an objective means. `evaluate` returns the negative of one that is maximized. */
export interface ObjectiveInfo {
  name: string;
  /** Empty for a pure number. */
  unit: string;
  sense: "minimize" | "maximize";
}

/** A problem ready to run, with the labels to show its results. Its figures are in the units of its source. */
export interface ProblemInstance {
  problem: Problem;
  /** One for each variable; empty for a pure number. */
  variableUnits: readonly string[];
  objectives: readonly ObjectiveInfo[];
  /** One for each constraint, then one for each equality. */
  constraintNames: readonly string[];
  /**
   * The optimum of a single objective, with its natural sign. A run succeeds if it is feasible and within this absolute
   * tolerance.
   */
  bestKnown?: { value: number; tolerance: number };
  /** Points on the true front of several objectives, as `evaluate` returns them. */
  trueFront?: () => number[][];
  /** A suitable number of evaluations. */
  budget: number;
}

/** A published problem that `solve` and `compare` know by name. */
export interface NamedProblem {
  name: string;
  /** One line. */
  summary: string;
  /** Author and year. */
  source: string;
  parameters: Readonly<Record<string, ProblemParameter>>;
  /** Once a parameter differs from its default, the instance has no `bestKnown` or `trueFront`. */
  create: (overrides?: ParameterValues) => ProblemInstance;
}

/** The checked values of a table of parameters. */
export type ValuesOf<P> = { [K in keyof P]: P[K] extends { choices: readonly (infer Choice)[] } ? Choice : number };

interface Definition<P> extends Pick<NamedProblem, "name" | "summary" | "source"> {
  parameters?: P;
  /** Receives every parameter, checked and with the defaults filled in. */
  build: (values: ValuesOf<P>) => ProblemInstance;
}

function readParameter(name: string, parameter: ProblemParameter, given: number | string): number | string {
  const refuse = (wanted: string): never => {
    throw new OptimizationError(`Parameter ${name} is "${given}"; it must be ${wanted}.`);
  };
  if ("choices" in parameter)
    return parameter.choices.includes(String(given)) ? String(given) : refuse(`one of ${parameter.choices.join(", ")}`);
  const { min = -Infinity, above = -Infinity, max = Infinity, unit } = parameter;
  const value = String(given).trim() === "" ? Number.NaN : Number(given);
  if (!Number.isFinite(value)) refuse(unit ? `a plain number, in ${unit}` : "a number");
  if (value <= above) refuse(`above ${above}`);
  if (value < min) refuse(`at least ${min}`);
  if (value > max) refuse(`at most ${max}`);
  return value;
}

/** Every parameter's value, checked and with the defaults filled in. */
export function readValues<P extends NamedProblem["parameters"]>(
  name: string,
  parameters: P,
  overrides: ParameterValues = {},
): ValuesOf<P> {
  const known = Object.keys(parameters);
  const unknown = Object.keys(overrides).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const remedy = known.length > 0 ? `Choose from ${known.join(", ")}.` : "It takes none.";
    throw new OptimizationError(`Problem ${name} has no parameter "${unknown}". ${remedy}`);
  }
  const read = (key: string): number | string =>
    readParameter(key, parameters[key], overrides[key] ?? parameters[key].default);
  return Object.fromEntries(known.map((key) => [key, read(key)])) as ValuesOf<P>;
}

/** Makes a named problem, whose `create` checks the overrides before it calls `build`. */
export function defineProblem<const P extends Record<string, ProblemParameter>>(
  definition: Definition<P>,
): NamedProblem {
  const { name, summary, source, build } = definition;
  const parameters: NamedProblem["parameters"] = definition.parameters ?? {};
  const create = (overrides: ParameterValues = {}): ProblemInstance => {
    const values = readValues(name, parameters, overrides);
    const instance = build(values as ValuesOf<P>);
    const asPublished = Object.keys(parameters).every((key) => values[key] === parameters[key].default);
    return asPublished ? instance : { ...instance, bestKnown: undefined, trueFront: undefined };
  };
  return { name, summary, source, parameters, create };
}
