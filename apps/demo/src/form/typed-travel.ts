// What the form says of the loads and the travel, in whichever way it was typed. Another way of giving them starts from
// this, and not from the spring that was found, whose figures may differ from those asked for.
import type { Field, Fields, UnitSystem } from "@springwright/formats";
import { isMap, typeIn, unitsIn } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import { descriptions, itemKeysOf, type Loading, listOf, TARGETS_KEY } from "@springwright/problems/internal";
import { numberIn, textOf } from "./numbers";

/** A value of the current result as text; blank if there is none. */
export type Present = (quantity: Quantity) => string;

export class TypedTravel {
  readonly loading: Loading;
  private readonly units: UnitSystem;
  /** The installed and the working load, as typed or else of the result. */
  readonly loads: string[];
  /** Empty unless both are typed. */
  private readonly typedPositions: string[];

  constructor(
    private readonly fields: Fields,
    private readonly present: Present,
  ) {
    this.loading = descriptions[typeIn(fields)].loading;
    this.units = unitsIn(fields);
    const { load, position } = this.loading;
    const targets = this.exactTargets();
    const loads = targets.length > 0 ? targets.map((target) => target.load) : listOf(fields[load.key]).map(String);
    const positions = targets.length > 0 ? targets.map((target) => target.position) : listOf(fields[position.key]);
    this.loads = loads.length === 0 ? load.states.map(present) : loads.length === 1 ? ["0", ...loads] : loads;
    this.typedPositions = positions.length === 2 && !positions.includes("") ? positions.map(String) : [];
  }

  /** The items of `loads`, with the smaller load first. Empty if one of them has a range or a blank. */
  private exactTargets(): { load: string; position: string }[] {
    const { load, position } = this.loading;
    const keys = itemKeysOf(this.loading);
    const targets = listOf(this.fields[TARGETS_KEY])
      .filter(isMap)
      .map((item) => ({ load: item[keys.load], position: item[keys.position] }));
    const sizeOf = (target: (typeof targets)[number]): number => numberIn(target.load, load.dimension, this.units);
    const isExact = (target: (typeof targets)[number]): boolean =>
      Number.isFinite(sizeOf(target) + numberIn(target.position, position.dimension, this.units));
    if (!targets.every(isExact)) return [];
    return targets.toSorted((a, b) => sizeOf(a) - sizeOf(b)) as { load: string; position: string }[];
  }

  private loadValues(): number[] {
    return this.loads.map((text) => numberIn(text, this.loading.load.dimension, this.units));
  }

  /** The stroke times the rate. NaN where the load line is not straight between the two states. */
  private loadRise(): number {
    const own = descriptions[typeIn(this.fields)].quantities;
    const [installed, working] = this.loadValues();
    const isBent = own.includes("workingRate") || (own.includes("initialTension") && installed === 0);
    return isBent ? Number.NaN : working - installed;
  }

  /** The stroke or the rate that gives the same load line as a value of the other. */
  private inverse(field: Field | undefined, from: Quantity, to: Quantity): Field {
    if (isMap(field)) return { min: this.inverse(field.max, from, to), max: this.inverse(field.min, from, to) };
    const value = this.loadRise() / numberIn(field, quantities[from].dimension, this.units);
    return textOf(value, quantities[to].dimension, this.units);
  }

  /** One value or a range; blank if it does not follow from what is typed. */
  stroke(): Field {
    const { stroke, rate, position } = this.loading;
    if (this.typedPositions.length === 0) return this.fields[stroke] ?? this.inverse(this.fields[rate], rate, stroke);
    const [installed, working] = this.typedPositions.map((text) => numberIn(text, position.dimension, this.units));
    return textOf(Number(Math.abs(installed - working).toPrecision(12)), position.dimension, this.units);
  }

  rate(): Field {
    const { stroke, rate } = this.loading;
    return this.fields[rate] ?? this.inverse(this.stroke(), stroke, rate);
  }

  /** The installed and the working position. What was not typed comes from the result, but a typed stroke is kept. */
  positions(): string[] {
    if (this.typedPositions.length > 0) return this.typedPositions;
    const { position, direction, free, rate } = this.loading;
    const found = position.states.map(this.present);
    const read = (field: Field, dimension = position.dimension): number => numberIn(field, dimension, this.units);
    const stroke = read(this.stroke());
    // Without a free position, such as a free length, a position counts from the unloaded state.
    const installed = free ? read(found[0]) : this.loadValues()[0] / read(this.rate(), quantities[rate].dimension);
    const working = installed + (direction === "falls" ? -stroke : stroke);
    return Number.isNaN(working)
      ? found
      : [installed, working].map((own) => textOf(own, position.dimension, this.units));
  }

  /** The items of `loads`. A spring has no load at the position 0, so that needs no item. */
  targets(): Field[] {
    const keys = itemKeysOf(this.loading);
    return this.positions()
      .map((position, state) => ({ [keys.position]: position, [keys.load]: this.loads[state] }))
      .filter((item) => item[keys.position] !== "0");
  }
}
