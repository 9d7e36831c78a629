/** Throws a RangeError unless the name is absent, or is one of the table's. */
export function requireChoice(field: string, name: string | undefined, table: object): void {
  if (name === undefined || Object.hasOwn(table, name)) return;
  throw new RangeError(`${field}: "${name}" is not a choice here. Use one of ${Object.keys(table).join(", ")}.`);
}

/** Throws a RangeError unless the value is finite and above the bound, which `what` names. */
export function requireAbove(field: string, value: number, bound = 0, what = "zero"): void {
  if (!(value > bound && Number.isFinite(value)))
    throw new RangeError(`${field}: ${value} is not above ${what}. Give a larger number, in SI.`);
}
