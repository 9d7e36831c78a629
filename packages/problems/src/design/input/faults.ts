import { inSi, type Message } from "../text/message";
import { printable } from "../text/sentence";

/** Where a value sits in a spring or a requirement. */
export type FieldPath = readonly (string | number)[];

/** One thing wrong with a spring or a requirement. */
export interface Fault {
  path: FieldPath;
  value: unknown;
  /** What is wrong and how to put it right, worded to follow the value: "is not positive. Give …". */
  problem: Message;
  /** The keys whose absence causes it, if it is not only its own. */
  missing?: readonly string[];
}

/** A path as it is shown to users, such as `forces[0]` or `limits.mass.max`. */
export const fieldName = (path: FieldPath): string =>
  path.map((step, index) => (typeof step === "number" ? `[${step}]` : index === 0 ? step : `.${step}`)).join("");

const show = (value: unknown): string =>
  value === undefined ? "" : `${typeof value === "number" ? value : JSON.stringify(value)} `;

/** Thrown for a spring or a requirement that makes no sense. Lists everything wrong with it. */
export class InvalidSpringError extends Error {
  override name = "InvalidSpringError";
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    super(faults.map(({ path, value, problem }) => `${path.join(".")}: ${show(value)}${inSi(problem)}`).join("\n"));
    this.faults = faults;
  }
}

export function throwIfAny(faults: readonly Fault[]): void {
  if (faults.length > 0) throw new InvalidSpringError(faults);
}

/** Collects faults. Each test of a single value skips an absent value, and returns true only for a valid one. */
export class FaultList {
  readonly faults: Fault[] = [];

  add(path: FieldPath, value: unknown, problem: Message | string, missing?: readonly string[]): false {
    const message = typeof problem === "string" ? printable([problem]) : problem;
    this.faults.push({ path, value, problem: message, ...(missing && { missing }) });
    return false;
  }

  notNegative(path: FieldPath, value: number | undefined): value is number {
    if (value === undefined) return false;
    if (!Number.isFinite(value)) return this.add(path, value, "is not a finite number. Give one.");
    // Far outside any spring, the formulas overflow or underflow.
    if (value > 1e15 || (value > 0 && value < 1e-12))
      return this.add(path, value, "is far too large or too small. Check the number and its unit.");
    return value >= 0 || this.add(path, value, "is negative. Give zero or more.");
  }

  positive(path: FieldPath, value: number | undefined): value is number {
    if (value !== undefined && value <= 0) return this.add(path, value, "is not positive. Give a value above zero.");
    return this.notNegative(path, value);
  }

  oneOf(path: FieldPath, value: string | undefined, choices: readonly string[]): boolean {
    if (value === undefined) return false;
    return choices.includes(value) || this.add(path, value, `is not a choice here. Use one of ${choices.join(", ")}.`);
  }

  /** Whether anything has been found wrong under one of these keys. */
  touches(...keys: string[]): boolean {
    return this.faults.some(({ path }) => keys.includes(String(path[0])));
  }
}
