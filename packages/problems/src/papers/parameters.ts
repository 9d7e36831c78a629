import { OptimizationError, type RangeVariable } from "@springwright/optimizers";
import {
  defineProblem,
  type NumberParameter,
  type ParameterValues,
  type ProblemInstance,
  type ProblemParameter,
} from "../named-problem";

export type ParameterTable = Record<string, ProblemParameter>;

/** The checked values of a table of parameters. */
export type ValuesOf<P extends ParameterTable> = Parameters<Parameters<typeof defineProblem<P>>[0]["build"]>[0];

export const positive = (value: number, unit: string, description: string): NumberParameter => ({
  default: value,
  description,
  above: 0,
  ...(unit && { unit }),
});

export const notNegative = (value: number, unit: string, description: string): NumberParameter => ({
  default: value,
  description,
  min: 0,
  ...(unit && { unit }),
});

/** A modulus in MPa. The bounds catch one that is given in GPa or in Pa. */
export const modulus = (value: number, description: string): NumberParameter => ({
  default: value,
  description,
  unit: "MPa",
  min: 500,
  max: 1e6,
});

/** The bounds catch a density that is given in g/cm³ or kg/mm³. */
export const density = (value: number): NumberParameter => ({
  default: value,
  description: "Density",
  unit: "kg/m³",
  min: 500,
  max: 25_000,
});

/** Every value, checked and with the defaults filled in, exactly as a named problem reads its own. */
export function readValues<P extends ParameterTable>(
  name: string,
  parameters: P,
  overrides?: ParameterValues,
): ValuesOf<P> {
  const read: ValuesOf<P>[] = [];
  const build = (values: ValuesOf<P>): ProblemInstance => {
    read.push(values);
    return {} as ProblemInstance;
  };
  defineProblem({ name, summary: "", source: "", parameters, build }).create(overrides);
  return read[0];
}

/** Refuses two parameters that are the wrong way round. */
export function requireOrder<K extends string>(
  values: Record<NoInfer<K>, number>,
  lower: K,
  relation: "below" | "at most",
  upper: K,
): void {
  if (values[lower] < values[upper] || (relation === "at most" && values[lower] === values[upper])) return;
  throw new OptimizationError(
    `Parameter ${lower} is ${values[lower]}; it must be ${relation} ${upper}, which is ${values[upper]}.`,
  );
}

/** A variable between two parameters. */
export function rangeOf<K extends string>(
  name: string,
  values: Record<NoInfer<K>, number>,
  lower: K,
  upper: K,
): RangeVariable {
  requireOrder(values, lower, "at most", upper);
  return { name, min: values[lower], max: values[upper] };
}
