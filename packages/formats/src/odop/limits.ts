// A design's fixed values and constraints, as limits.
import { type Bounds, type Quantity, quantities } from "@springwright/physics";
import type { InputKind } from "@springwright/problems/internal";
import type { Demand, OdopDesign } from "./design";
import type { OdopDialect } from "./dialect";

const sharedQuantities: OdopDialect["quantities"] = {
  Wire_Dia: "wireDiameter",
  OD_Free: "outerDiameter",
  Mean_Dia: "meanDiameter",
  ID_Free: "innerDiameter",
  Coils_A: "activeCoils",
  Spring_Index: "springIndex",
  Stress_2: "stress",
};

/** ODOP's search meets a fixed result only approximately, so this relative error is allowed. */
const FIXED_RESULT = 1e-3;

/** In the units of the file. */
export type OdopLimits = Map<Quantity, Bounds>;

const scaled = ({ min, max }: Bounds, low: number, high = low): Bounds => ({
  min: min && min * low,
  max: max && max * high,
});

function counterpartOf(demand: Demand, design: OdopDesign, dialect: OdopDialect): [Quantity, Bounds] | undefined {
  const { name, min, max } = demand;
  if (Object.hasOwn(dialect.safetyFactors, name)) {
    const [quantity, symbol] = dialect.safetyFactors[name];
    const stressAt = (factor = 0): number | undefined => (factor > 0 ? design.needed(symbol) / factor : undefined);
    return [quantity, { min: stressAt(max), max: stressAt(min) }];
  }
  const known = { ...sharedQuantities, ...dialect.quantities };
  if (!Object.hasOwn(known, name)) return undefined;
  // A metric design has N·mm where we have J.
  const isMillijoules = quantities[known[name]].dimension === "energy" && design.units === "metric";
  return [known[name], scaled(demand, isMillijoules ? 1e-3 : 1)];
}

function tightened(own: Bounds = {}, other: Bounds): Bounds {
  const [min, max] = [Math.max(own.min ?? 0, other.min ?? 0), Math.min(own.max ?? Infinity, other.max ?? Infinity)];
  return { ...(min > 0 && { min }), ...(max < Infinity && { max }) };
}

const describe = ({ name, min, max, isFixed }: Demand): string => {
  const figure = (value: number | undefined): number => Number(value?.toPrecision(5));
  if (isFixed) return `${name} = ${figure(min)}`;
  if (min === undefined) return `${name} ≤ ${figure(max)}`;
  return max === undefined ? `${name} ≥ ${figure(min)}` : `${name} from ${figure(min)} to ${figure(max)}`;
};

/** `unread` describes each demand that has no counterpart. */
export function limitsOf(
  design: OdopDesign,
  dialect: OdopDialect,
  kind: InputKind,
): { limits: OdopLimits; unread: string[] } {
  const limits: OdopLimits = new Map();
  const unread: string[] = [];
  for (const demand of design.demands()) {
    const { name, min = 0, max, isFixed, isInput, follows } = demand;
    const isAlreadyMet = isFixed && (dialect.settings.includes(name) || (isInput && kind === "spring"));
    if (isAlreadyMet || (min <= 0 && max === undefined)) continue;
    // A bound that follows another symbol would change during a design, so a requirement cannot use it.
    const found = follows && kind === "requirement" ? undefined : counterpartOf(demand, design, dialect);
    if (!found) {
      unread.push(follows ? `${name}, whose bound follows another symbol` : describe(demand));
      continue;
    }
    const [quantity, bounds] = found;
    const slack = isFixed && kind === "spring" ? FIXED_RESULT : 0;
    // No limit has a max of 0, and a load of 0 is given as a load.
    if (bounds.max !== 0) limits.set(quantity, tightened(limits.get(quantity), scaled(bounds, 1 - slack, 1 + slack)));
    else if (!dialect.loads.includes(name)) unread.push(describe(demand));
  }
  return { limits, unread };
}
