// What EN 15800 says of the coiled body, which DIN 2097 shares. From public secondary sources.
import { bandOf } from "../bands";
import { MM } from "../constants";
import rows from "./coil-diameter.json";
import { qualityFactors, rateTolerance, type ToleranceGrade } from "./grade";

/** The dimensions that every helical spring's tolerances depend on. */
export interface CoilBody {
  wireDiameter: number;
  meanDiameter: number;
  activeCoils: number;
}

/** Where the tolerance on the coil diameter jumps. Each end belongs to the band below it. */
export const coilDiameterBandEnds: Readonly<Record<"meanDiameter" | "springIndex", readonly number[]>> = {
  meanDiameter: rows.slice(0, -1).map(({ upTo }) => upTo * MM),
  springIndex: [8, 14],
};

const columns = { 1: "grade1", 2: "grade2", 3: "grade3" } as const;
const LARGEST_COIL = rows[rows.length - 1].upTo * MM;

/** Plus or minus, on any of the three coil diameters. Above the table's 200 mm it grows in proportion. */
export function coilDiameterTolerance(wireDiameter: number, meanDiameter: number, grade: ToleranceGrade): number {
  const row = rows[bandOf(coilDiameterBandEnds.meanDiameter, meanDiameter)];
  const tolerance = row[columns[grade]][bandOf(coilDiameterBandEnds.springIndex, meanDiameter / wireDiameter)];
  return tolerance * MM * Math.max(1, meanDiameter / LARGEST_COIL);
}

/** aF kF Q: the part of a force's tolerance that comes from the spring's shape, and is the same at every length. */
export function shapeForceTolerance(
  { wireDiameter, meanDiameter, activeCoils }: CoilBody,
  grade: ToleranceGrade,
): number {
  // Both fitted formulas become negative far outside the standard's scope. So the index is taken as at most 20, and the
  // coils as at least 1.
  const u = Math.min(meanDiameter / wireDiameter, 20) / 10;
  const n = Math.max(activeCoils, 1);
  const byIndex = ((-0.84 * u + 3.781) * u - 4.244) * u + 2.274;
  const aF = (65.92 * (wireDiameter / MM) ** 3.3 * byIndex) / (meanDiameter / MM) ** 1.6;
  const kF = 0.803 + 1.6 / n - 1 / (3 * n * n);
  return aF * kF * qualityFactors[grade];
}

/** Plus or minus, on a force at a given length: (aF kF + 0.015 F) Q. `ofShape` is from `shapeForceTolerance`. */
export const forceTolerance = (ofShape: number, force: number, grade: ToleranceGrade): number =>
  ofShape + rateTolerance(grade) * force;

/** A compression or extension spring, as drawn. A force is NaN where the spring has no loads. */
export interface AxialSpring extends CoilBody {
  freeLength: number;
  rate: number;
  installedForce: number;
  workingForce: number;
}

/** The tolerances of a compression or extension spring, each plus or minus. */
export interface AxialTolerances {
  grade: ToleranceGrade;
  wireDiameter: number;
  meanDiameter: number;
  freeLength: number;
  installedForce: number;
  workingForce: number;
}
