import {
  type FileProblem,
  formatQuantity,
  type RequirementFile,
  readFile,
  type UnitSystem,
} from "@springwright/formats";
import type { AnyRequirement, AnySpring, Design } from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import { designWithProgress } from "./designing";
import { noteWarnings, readInput, readOptionsFor } from "./files";
import { type InputFlags, type OutputOptions, warnUnused } from "./options";
import { note } from "./terminal";
import { printNoDesign } from "./text/no-design";

/** Runs work on a file's content, so that any fault that it finds there is reported by line. */
export function withLines<T>({ locate }: Pick<RequirementFile<AnyRequirement>, "locate">, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw locate(error);
  }
}

/** The same for work that is awaited. */
export const throwWithLines =
  ({ locate }: Pick<RequirementFile<AnyRequirement>, "locate">) =>
  (error: unknown): never => {
    throw locate(error);
  };

type Warned = { warnings?: readonly FileProblem[] };

export const noteFileWarnings = ({ warnings = [] }: Warned, name: string): void => noteWarnings(warnings, name);

/** A result's JSON with the warnings about its file before its own. */
export function withFileWarnings<T extends { warnings: string[] }>(json: T, { warnings = [] }: Warned): T {
  const texts = warnings.map(({ field, message }) => (field ? `${field}: ${message}` : message));
  return { ...json, warnings: [...texts, ...json.warnings] };
}

export function warnOfUnusedSeed(requirement: AnyRequirement, flags: { seed?: number }): void {
  const { isSeeded, name } = descriptionOf(requirement);
  if (!isSeeded) warnUnused(flags, ["seed"], `${name} springs are found without random numbers`);
}

/** A spring from a file, with the design that led to it if the file is a requirement. */
export interface Loaded {
  spring: AnySpring;
  fileUnits: UnitSystem;
  /** The units to print in. */
  units: UnitSystem;
  /** Runs work on the spring, so that a fault is reported at its place in the file. */
  withLines: <T>(work: () => T) => T;
  designed?: { file: RequirementFile<AnyRequirement>; result: Design<AnySpring> };
}

/** The spring in a file, or the best one for the requirement in it. If none exists, says why and gives undefined. */
export async function loadSpring(
  path: string,
  options: InputFlags & OutputOptions & { prefersUtf8?: boolean },
): Promise<Loaded | undefined> {
  const { text, file: name } = await readInput(path, options);
  const file = readFile<AnyRequirement, AnySpring>(text, readOptionsFor(name));
  noteFileWarnings(file, name);
  const both = {
    fileUnits: file.units,
    units: options.units ?? file.units,
    withLines: <T>(work: () => T): T => withLines(file, work),
  };
  if (file.kind === "spring") return { ...both, spring: file.spring };
  const result = await designWithProgress(file.requirement).catch(throwWithLines(file));
  if (!result.ok) {
    printNoDesign(result, both.units, options.json);
    return undefined;
  }
  const mass = formatQuantity("mass", result.best.values.mass, both.units);
  note(`${name} is a requirement: using its best spring, of ${mass}.`);
  return { ...both, spring: result.best.spring, designed: { file, result } };
}
