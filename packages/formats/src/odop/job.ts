// The loads and the travel that a requirement takes from a design. ODOP may vary the loads, but here they are fixed.
import type { Bounds, Quantity } from "@springwright/physics";
import { descriptions } from "@springwright/problems/internal";
import type { Fields } from "../spring-file/fields";
import type { OdopDesign } from "./design";
import { numberField, type OdopDialect } from "./dialect";
import type { OdopLimits } from "./limits";

const isFixed = (bounds?: Bounds): bounds is Required<Bounds> => bounds?.min !== undefined && bounds.min === bounds.max;

const clamped = (value: number, { min = 0, max = Infinity }: Bounds = {}): number =>
  Math.max(min, Math.min(max, value));

/** One value if it is fixed, and otherwise a range. */
export function boundsField(bounds: Bounds): string | Fields {
  if (isFixed(bounds)) return numberField(bounds.min);
  return Object.fromEntries(Object.entries(bounds).map(([side, value]) => [side, numberField(value)]));
}

const kept = (names: readonly string[]): string[] =>
  names.length === 0
    ? []
    : [
        `These are not fixed in the design, but a requirement needs them, so their present values are kept: ${names.join(", ")}.`,
      ];

/** The keys of the loads, the travel and a fixed wire. `used` are the limits that they stand for. */
export function jobOf(
  design: OdopDesign,
  dialect: OdopDialect,
  limits: OdopLimits,
): { keys: Fields; used: Quantity[]; remarks: string[] } {
  const { load, position, stroke, rate } = descriptions[dialect.type].loading;
  const loads = dialect.loads.map((name, state) => clamped(design.needed(name), limits.get(load.states[state])));
  const wire = limits.get("wireDiameter");
  const keys: Fields = { [load.key]: loads.map(numberField), ...(isFixed(wire) && { wires: [numberField(wire.min)] }) };
  const used: Quantity[] = [...load.states, ...(isFixed(wire) ? (["wireDiameter"] as const) : [])];
  const free = dialect.loads.filter(
    (name) => !design.demands().some((demand) => demand.name === name && demand.isFixed),
  );

  const [installed, working] = position.states.map((quantity) => limits.get(quantity));
  if (isFixed(installed) && isFixed(working)) {
    keys[position.key] = [installed.min, working.min].map(numberField);
    return { keys, used: [...used, ...position.states], remarks: kept(free) };
  }
  const given = [rate, stroke].filter((quantity) => limits.has(quantity));
  const travel = given.find((quantity) => isFixed(limits.get(quantity))) ?? given[0];
  if (travel) {
    keys[travel] = boundsField(limits.get(travel) as Bounds);
    return { keys, used: [...used, travel], remarks: kept(free) };
  }
  keys[rate] = numberField(design.needed("Rate"));
  return { keys, used, remarks: kept([...free, "Rate"]) };
}
