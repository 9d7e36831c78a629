import { fromSi, type UnitSystem, unitOf } from "@springwright/formats";
import { type Dimension, type Quantity, quantities } from "@springwright/physics";

export interface Axis {
  label: string;
  unit: string;
  /** Without it, a range that holds the data. */
  range?: readonly [number, number];
  /** Start at zero. */
  zero?: boolean;
  log?: boolean;
}

/** An axis in a system's units, with the function that converts a value from SI. */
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

/** A chart's title, such as "Mass against wire diameter". */
export const against = (up: Quantity, across: Quantity): string =>
  `${quantities[up].label} against ${quantities[across].label.toLowerCase()}`;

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

/** A range with a margin around the data. It has a width even if all values are equal. */
export function domainOf({ range, zero, log }: Axis, values: readonly number[]): [number, number] {
  if (range && range[1] > range[0]) return [...range];
  const [low, high] = extentOf(values);
  if (log) {
    const room = Math.max(1.3, (high / low) ** 0.04);
    return [low / room, high * room];
  }
  const from = zero ? Math.min(0, low) : low;
  const room = 0.06 * (high - from > 1e-6 * Math.abs(high) ? high - from : Math.abs(high) || 1);
  return [from >= 0 ? Math.max(0, from - room) : from - room, high + room];
}

/** The pixels that a tick needs along its axis. */
export type TickRoom = (text: string) => number;

function multiples([low, high]: readonly [number, number], step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => (first + index) * step);
}

/** The closest round ticks whose labels have room. */
export function ticksOf(domain: readonly [number, number], { log }: Axis, pixels: number, room: TickRoom): number[] {
  const onScale = log ? Math.log10 : Number;
  const [low, high] = domain.map((end) => onScale(end));
  const unit = 10 ** Math.floor(Math.log10((domain[1] - domain[0]) / 20));
  const even = [1, 2, 5, 10, 20, 50, 100, 200].map((size) => multiples(domain, size * unit));
  const decades = (stride: number, leads: number[]): number[] =>
    multiples([low - 1, high], stride)
      .flatMap((power) => leads.map((lead) => lead * 10 ** power))
      .filter((tick) => tick >= domain[0] && tick <= domain[1]);
  const choices =
    log && high - low > 1
      ? [decades(1, [1, 2, 5]), ...[1, 2, 3, 5, 10, 50].map((stride) => decades(stride, [1]))]
      : even;
  const fits = (ticks: number[]): boolean =>
    ticks.length <= 11 &&
    ticks
      .slice(1)
      .every((tick, i) => ((onScale(tick) - onScale(ticks[i])) * pixels) / (high - low) >= room(tickText(tick)));
  return choices.find(fits) ?? [];
}
