import { fromSi, type UnitSystem, unitOf } from "@springwright/formats";
import { type Dimension, type Quantity, quantities } from "@springwright/physics";

export interface Axis {
  label: string;
  unit: string;
  /** Without it, a round range that holds the data. */
  range?: readonly [number, number];
  /** Start at zero. */
  zero?: boolean;
  log?: boolean;
}

/** An axis in a system's units, with the way to bring a value in SI onto it. */
export interface MeasuredAxis extends Axis {
  of: (value: number) => number;
}

export const measured = (label: string, dimension: Dimension, units: UnitSystem): MeasuredAxis => ({
  label,
  unit: unitOf(dimension, units),
  of: (value) => fromSi(value, dimension, units),
});

export const quantityAxis = (quantity: Quantity, units: UnitSystem): MeasuredAxis =>
  measured(quantities[quantity].label, quantities[quantity].dimension, units);

export const axisTitle = ({ label, unit, log }: Axis): string =>
  `${label}${unit ? ` (${unit})` : ""}${log ? ", log scale" : ""}`;

export function tickText(value: number): string {
  const tidy = Number(value.toPrecision(12));
  const isLong = tidy !== 0 && (Math.abs(tidy) < 1e-4 || Math.abs(tidy) >= 1e6);
  return (isLong ? tidy.toExponential().replace("+", "") : String(tidy)).replace(/^-/, "−");
}

export function extentOf(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [1, 1];
  return [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))];
}

/** A range that keeps the data off the frame, and has a width even where the data have none. */
export function domainOf({ range, zero, log }: Axis, values: readonly number[]): [number, number] {
  if (range && range[1] > range[0]) return [...range];
  const [low, high] = extentOf(values);
  if (log) {
    const room = Math.max(1.3, (high / low) ** 0.04);
    return [low / room, high * room];
  }
  const from = zero ? Math.min(0, low) : low;
  const room = 0.04 * (high - from > 1e-6 * Math.abs(high) ? high - from : Math.abs(high) || 1);
  return [from >= 0 ? Math.max(0, from - room) : from - room, high + room];
}

/** Powers of ten, thinned out or filled in to about this many. */
export function logTicks([low, high]: readonly [number, number], count: number): number[] {
  const decades = Math.log10(high / low);
  const stride = Math.max(1, Math.ceil(decades / (count + 1)));
  const leads = decades < 0.7 ? [1, 1.5, 2, 3, 4, 5, 7] : 3 * decades <= count + 2 ? [1, 2, 5] : [1];
  const ticks: number[] = [];
  for (let power = stride * Math.floor(Math.log10(low) / stride); 10 ** power <= high; power += stride)
    ticks.push(...leads.map((lead) => Number(`${lead}e${power}`)));
  return ticks.filter((tick) => tick >= low && tick <= high);
}
