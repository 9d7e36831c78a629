/** A problem, option or setting that cannot be used. The message names it and says what is allowed. */
export class OptimizationError extends Error {
  override name = "OptimizationError";
}

/** A test of one value, and the words for what passes it. */
export interface Rule {
  wanted: string;
  accepts: (value: unknown) => boolean;
}

const numberRule = (wanted: string, test: (value: number) => boolean): Rule => ({
  wanted,
  accepts: (value: unknown): boolean => typeof value === "number" && test(value),
});

export const anyNumber = numberRule("a number", (value) => !Number.isNaN(value));
export const finite = numberRule("a finite number", Number.isFinite);
export const whole = numberRule("a whole number", Number.isSafeInteger);
export const positive = numberRule("a finite number above 0", (value) => value > 0 && value < Infinity);
export const notNegative = numberRule("a finite number of 0 or more", (value) => value >= 0 && value < Infinity);
export const share = numberRule("a number from 0 to 1", (value) => value >= 0 && value <= 1);
export const between = (low: number, high: number): Rule =>
  numberRule(`a number above ${low} and below ${high}`, (value) => value > low && value < high);
export const countFrom = (least: number): Rule =>
  numberRule(`a whole number of ${least} or more`, (value) => Number.isSafeInteger(value) && value >= least);
export const oneOf = (...choices: readonly unknown[]): Rule => ({
  wanted: choices.map(quote).join(" or "),
  accepts: (value: unknown): boolean => choices.includes(value),
});

export function quote(value: unknown): string {
  if (Array.isArray(value)) return `[${value.slice(0, 8).map(quote).join(", ")}${value.length > 8 ? ", ..." : ""}]`;
  if (value instanceof Promise) return "a promise";
  if (typeof value === "object" && value !== null) return `{${Object.keys(value).join(", ")}}`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

export function demand(field: string, value: unknown, rule: Rule): void {
  if (!rule.accepts(value)) throw new OptimizationError(`${field} is ${quote(value)}; it must be ${rule.wanted}.`);
}

export function rejectUnknownKeys(owner: string, given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new OptimizationError(`${owner} has no setting "${unknown}". Choose from ${known.join(", ")}.`);
}

/** Checks a method's settings against a table of [default, rule], and fills in those left out. */
export function readSettings<S extends object>(
  owner: string,
  given: S,
  table: { [K in keyof Required<S>]: readonly [Required<S>[K], Rule] },
): Required<S> {
  const keys = Object.keys(table) as (keyof S & string)[];
  rejectUnknownKeys(owner, given, keys);
  const entries = keys.map((key) => {
    const [fallback, rule] = table[key];
    const value = given[key] ?? fallback;
    demand(`${owner}'s ${key}`, value, rule);
    return [key, value];
  });
  return Object.fromEntries(entries);
}
