// The form of the files in ./grades, which are in mm, MPa (GPa for moduli), kg/m³ and °C.
import { bandOf } from "../bands";
import { GPA, MM, MPA } from "../constants";
import { interpolateInLog } from "../interpolate";
import { type Material, yieldShares } from "./material";

/** The minimum tensile strength by wire diameter d. Each band ends at its `upTo`, which it includes. */
type Strength =
  | { form: "bands"; upTo: number[]; values: number[] }
  /** A/d^m in each band. */
  | { form: "power"; upTo: number[]; A: number[]; m: number[] }
  /** Linear in log d between the points. */
  | { form: "points"; at: number[]; values: number[] }
  /** a − b log₁₀ d, and at most `max`. */
  | { form: "log"; a: number; b: number; max: number };

type Moduli = { E: number; G: number } | { upTo: number[]; E: number[]; G: number[] };

/** One grade, including the values that all grades in its file share. */
export interface GradeEntry extends Omit<Material, "yieldShare" | "diameters" | "bandEnds" | "at"> {
  /** Names that are read, but never shown or suggested. */
  unlistedNames?: string[];
  /** The thinnest and the thickest. */
  sizes: number[];
  strength: Strength;
  moduli: Moduli;
  density: number;
  /** What `source` does not say of this grade. */
  note?: string;
}

export interface GradeFile {
  shared: Partial<GradeEntry>;
  grades: Partial<GradeEntry>[];
}

const jumpsOf = (table: Strength | Moduli): number[] =>
  "upTo" in table ? table.upTo.slice(0, -1).map((size) => size * MM) : [];

function strengthAt(strength: Strength, band: number, millimetres: number): number {
  switch (strength.form) {
    case "bands":
      return strength.values[band];
    case "power":
      return strength.A[band] / millimetres ** strength.m[band];
    case "points":
      return interpolateInLog(strength.at, strength.values, millimetres);
    case "log":
      return Math.min(strength.max, strength.a - strength.b * Math.log10(millimetres));
  }
}

/** A grade in SI. */
export function materialOf(entry: GradeEntry): Material {
  const { sizes, strength, moduli, density, note, unlistedNames: _, ...facts } = entry;
  const strengthEnds = jumpsOf(strength);
  const modulusEnds = jumpsOf(moduli);
  const { E, G } = "upTo" in moduli ? moduli : { E: [moduli.E], G: [moduli.G] };
  return {
    coiling: "cold",
    ...facts,
    source: note ? `${facts.source} ${note}` : facts.source,
    yieldShare: yieldShares[facts.family],
    diameters: { min: sizes[0] * MM, max: sizes[1] * MM },
    bandEnds: [...new Set([...strengthEnds, ...modulusEnds])].sort((a, b) => a - b),
    at(wireDiameter) {
      const band = bandOf(modulusEnds, wireDiameter);
      const tensileStrength = strengthAt(strength, bandOf(strengthEnds, wireDiameter), wireDiameter / MM) * MPA;
      return { youngsModulus: E[band] * GPA, shearModulus: G[band] * GPA, density, tensileStrength };
    },
  };
}
