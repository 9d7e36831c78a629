// What a type of spring gives to the exact search over wires and one coil diameter.

import type { Coiling, Material, MaterialChoice, Quantity } from "@springwright/physics";
import type { WireChoice } from "../input/base";
import type { CamModel } from "../surge/forecast";
import type { Limit, RawValues } from "../verdict/limits";
import type { Window } from "./line";

/** A spring met in a search. It has the beam model's quantities only if the search needs them. */
export type Trial = RawValues & Readonly<Record<"wireDiameter" | "meanDiameter" | "activeCoils", number>>;

/** The beam model of the springs on one wire. */
export interface WindingBeam<T> {
  /** One of the beam model's quantities; NaN if the model refuses the spring. */
  valueOf(quantity: Quantity, spring: T): number;
  buckles(spring: T): boolean;
  /** Absent without `motion`. */
  cam?: CamModel<T>;
}

/**
 * One wire under one requirement. Any two of the rate, the coil diameter and the coils give the third. The type decides
 * which coils are counted: its active coils, or the coils of its body.
 */
export interface Winding<T extends Trial = Trial> {
  wireDiameter: number;
  material: Material;
  coilsAt(meanDiameter: number, rate: number): number;
  rateAt(meanDiameter: number, coils: number): number;
  diameterAt(coils: number, rate: number): number;
  /** The spring with these three, whose other dimensions are the best that meet the limits. */
  wind(meanDiameter: number, coils: number, rate: number): T;
  beam?: WindingBeam<T>;
  /** Mean diameters at which a quantity that matters jumps. Each belongs to the range below it. */
  jumps?: readonly number[];
}

/** The counts of coils that are allowed: `offset` plus a whole number of steps. */
export interface CoilGrid {
  step: number;
  offset: number;
}

/** The count of coils at so many steps, without floating-point error in the product. */
export const coilsAtStep = ({ step, offset }: CoilGrid, steps: number): number =>
  Number((steps * step).toPrecision(14)) + offset;

/** The materials and the sizes that a search may choose from. */
export interface WiresOnOffer extends Pick<WireChoice, "material" | "wires"> {
  /** For hot coiling, the default series continue with bar sizes. Default: as is usual for the grade. */
  coiling?: Coiling;
}

/** One requirement, as the search sees it. `S` is the type's spring. */
export interface CoilEvaluator<S = unknown, T extends Trial = Trial> extends WiresOnOffer {
  /** The rates that the requirement allows. */
  rates: Window;
  /** Its windings have a model of the cam, and it has one rate. */
  isUnderCam?: boolean;
  /** The quantity that holds the coils that a winding counts. */
  coils: Quantity;
  /** Undefined if any count is allowed. */
  coilGrid(material: MaterialChoice): CoilGrid | undefined;
  /** Wire sizes at which the type's own choices jump. Each belongs to the band below it. */
  bandEnds?: readonly number[];
  onWire(material: MaterialChoice, wireDiameter: number, limits: readonly Limit[]): Winding<T>;
  /** A spring that was found, in the form that `check` takes. */
  springOf(material: MaterialChoice, found: T): S;
}
