import { isWithin } from "../bands";

/** The properties of one size of wire or strip. */
export interface WireProperties {
  youngsModulus: number;
  shearModulus: number;
  density: number;
  /** The minimum tensile strength that the grade guarantees. */
  tensileStrength: number;
}

/** A material given by its properties. They are the same at every size, unless `strengthLoss` is given. */
export interface CustomMaterial extends WireProperties {
  name?: string;
  /** Torsional yield strength over tensile strength. Default: 0.45, as for cold-drawn wire. */
  yieldShare?: number;
  /** The highest service temperature, in °C. */
  maxTemperature?: number;
  /** The share of E and G that is lost for each kelvin above 20 °C. Default: 0. */
  modulusLoss?: number;
  /** The price of a kilogram, over that of hard-drawn wire. */
  relativeCost?: number;
  /** The wire diameter at which `tensileStrength` holds. It is needed with `strengthLoss`. */
  strengthDiameter?: number;
  /** The tensile strength that a wire ten times as thick loses. Default: all sizes are equally strong. */
  strengthLoss?: number;
}

/** A grade's name (or a common name for it), or a custom material. */
export type MaterialChoice = string | CustomMaterial;

/** Torsional yield strength over tensile strength, before set removal (Shigley, table 10-6). */
export const yieldShares = { "cold-drawn": 0.45, hardened: 0.5, stainless: 0.35, "non-ferrous": 0.35, custom: 0.45 };

/** The same after presetting. */
const presetYieldShares = { "cold-drawn": 0.6, hardened: 0.65, stainless: 0.55, "non-ferrous": 0.55, custom: 0.55 };

/** Torsional yield strength over tensile strength of a preset spring, for stresses with the direct-shear factor. */
export const presetYieldShare = ({ family, yieldShare }: Material): number =>
  Math.max(presetYieldShares[family], yieldShare);

/** Whether the wire is coiled cold, or coiled hot and then hardened. */
export type Coiling = "cold" | "hot";

/** A wire grade, or a custom material in the same form. An optional figure is absent where it is not known. */
export interface Material {
  name: string;
  description: string;
  aliases: readonly string[];
  family: keyof typeof yieldShares;
  yieldShare: number;
  /** A `static` grade is not meant for fatigue loads. Default: `dynamic`. */
  duty?: "static" | "dynamic";
  /** The sizes in which the grade is made. */
  diameters: { min: number; max: number };
  /** Diameters at which a property jumps. Each belongs to the band below it. */
  bandEnds: readonly number[];
  /** The properties at 20 °C; in the model of a spring, at its service temperature. */
  at: (wireDiameter: number) => WireProperties;
  /** The standard that defines the grade. */
  standard?: string;
  /** Where the figures come from. */
  source?: string;
  /** The figures of an `indicative` grade have one weak source or none: confirm them with the wire's maker. */
  standing?: "confirmed" | "indicative";
  /** How springs of it are usually coiled. Default: `cold`. */
  coiling?: Coiling;
  /** The highest service temperature, in °C. */
  maxTemperature?: number;
  /** Above this temperature, in °C, a loaded spring slowly loses force. */
  relaxationTemperature?: number;
  /** The share of E and G that is lost for each kelvin above 20 °C. */
  modulusLoss?: number;
  /** The price of a kilogram, over that of hard-drawn wire. */
  relativeCost?: number;
  /** The standard whose tolerances on the wire diameter apply. Default: EN 10270-1. */
  wireTolerances?: string;
}

/** Whether the grade is made in this size. */
export const isMadeIn = ({ diameters }: Material, wireDiameter: number): boolean => isWithin(diameters, wireDiameter);
