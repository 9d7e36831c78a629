// What the reader needs to know about each type of spring in an ODOP design.
import type { Quantity } from "@springwright/physics";
import type { AnyTypeName } from "@springwright/problems";
import type { InputKind } from "@springwright/problems/internal";
import type { Fields } from "../spring-file/fields";
import type { OdopDesign } from "./design";

export interface OdopDialect {
  type: AnyTypeName;
  /** The symbols of the installed and the working load. */
  loads: readonly [string, string];
  /** The symbol of the modulus from which the rate is calculated. */
  modulus: "Torsion_Modulus" | "Elastic_Modulus";
  /** The quantity that each symbol is, beside those that all types share. */
  quantities: Readonly<Record<string, Quantity>>;
  /** For each factor of safety: the stress, and the symbol of the permitted one. */
  safetyFactors: Readonly<Record<string, readonly [Quantity, string]>>;
  /** The symbols whose values `keys` always copies. If one of them is fixed, no limit is needed for it. */
  settings: readonly string[];
  /** The keys that say how it is made and, for a spring, its dimensions beside the wire and the outer diameter. */
  keys(design: OdopDesign, kind: InputKind): Fields;
  /** What in this design is read differently, or not at all. */
  remarks(design: OdopDesign): string[];
}

/** A number as a field, without the rounding error of a conversion. */
export const numberField = (value: number): string => String(Number(value.toPrecision(14)));

export const axialQuantities: OdopDialect["quantities"] = {
  Force_1: "installedForce",
  Force_2: "workingForce",
  Rate: "rate",
  L_Free: "freeLength",
  L_1: "installedLength",
  L_2: "workingLength",
  L_Stroke: "stroke",
};
