// Haringx's (1948) column, for coils that vary in diameter and that close. A position along the column is measured as a
// share of its bending compliance, which is proportional to turns × D. The length and the axial compliance of each
// slice are weighted by the square of its tilt in the buckled shape (Rayleigh's quotient). Closed coils are rigid. For
// a cylinder this gives Haringx's formula.
import { haringxDeflection, type Seating, seatingFactors } from "../compression/buckling";
import type { CompressionModel } from "../compression/model";
import { closingForce, complianceOf, contactDiameter, openCoils, type Run, sumOver } from "./closing";
import { overload, type ShapedCurve } from "./curve";

/** A uniform spring with the same stability as the real one has under a given force. */
export interface Column {
  diameter: number;
  length: number;
  /** Its deflection under that force. */
  deflection: number;
}

/** Turns of one run that are all open or all closed. */
interface Slice {
  bending: number;
  length: number;
  compliance: number;
}

const SLICES_PER_TAPER = 6;

/** The square of the tilt is 1 + sign × cos(waves × πx), from the fixed end at x = 0. */
const tilts: Record<Exclude<Seating, "guided">, { sign: number; waves: number }> = {
  "fixed-fixed": { sign: -1, waves: 4 },
  "fixed-pinned": { sign: -1, waves: 3 },
  "pinned-pinned": { sign: 1, waves: 2 },
  "fixed-sliding": { sign: -1, waves: 2 },
  "fixed-free": { sign: -1, waves: 1 },
};

function slicesOf(run: Run, force: number): Slice[] {
  const { coils, pitch, gap, narrowest, softness } = run;
  const open = openCoils(run, force);
  const count = open === 0 ? 0 : run.widest > narrowest ? SLICES_PER_TAPER : 1;
  const step = (contactDiameter(run, force) - narrowest) / count;
  const slices: Slice[] = [];
  for (let slice = 0; slice < count; slice++) {
    const [turns, from] = [open / count, narrowest + slice * step];
    const compliance = complianceOf(softness, turns, from, from + step);
    slices.push({ bending: turns * (from + step / 2), length: turns * pitch, compliance });
  }
  if (open < coils) slices.push({ bending: 0, length: (coils - open) * (pitch - gap), compliance: 0 });
  return run.start > run.end ? slices.reverse() : slices;
}

function columnUnder(curve: ShapedCurve, seating: keyof typeof tilts, force: number): Column | undefined {
  const { runs, freeLength } = curve;
  const slices = runs.length === 1 ? slicesOf(runs[0], force) : runs.flatMap((run) => slicesOf(run, force));
  const bending = slices.reduce((sum, slice) => sum + slice.bending, 0);
  if (bending === 0) return undefined;
  const { sign, waves } = tilts[seating];
  let length = freeLength - sumOver(runs, ({ coils, pitch }) => coils * pitch);
  let [phase, compliance] = [0, 0];
  for (const slice of slices) {
    const half = (waves * Math.PI * slice.bending) / bending / 2;
    const weight = 1 + sign * Math.cos(phase + half) * (half > 0 ? Math.sin(half) / half : 1);
    length += weight * slice.length;
    compliance += weight * slice.compliance;
    phase += 2 * half;
  }
  return { diameter: Math.sqrt(compliance / (runs[0].softness * bending)), length, deflection: force * compliance };
}

/**
 * A spring grows more stable as its coils close. So it is least stable under its whole force, or just before one of its
 * runs touches.
 */
export function weakestColumns(curve: ShapedCurve, seating: Seating, force: number): Column[] {
  if (seating === "guided") return [];
  const contacts = curve.runs.map((run) => closingForce(run, run.widest)).filter((at) => at > 0 && at < force);
  const columns = [...contacts, force].map((at) => columnUnder(curve, seating, at));
  const scale = overload(curve, force);
  return columns.flatMap((column) => (column ? { ...column, deflection: scale * column.deflection } : []));
}

export function bucklingSafetyOf({ wire }: CompressionModel, seating: Seating, columns: readonly Column[]): number {
  let least = Number.POSITIVE_INFINITY;
  for (const { diameter, length, deflection } of columns)
    least = Math.min(least, haringxDeflection(wire, diameter, length, seating) / deflection);
  return least;
}

/**
 * Zero or more where the columns have this safety. The safety jumps to infinity where a spring becomes too short to
 * buckle; this margin is continuous, so that a search can follow it.
 */
export function bucklingMargin(
  { wire }: CompressionModel,
  seating: Seating,
  columns: readonly Column[],
  safety: number,
): number {
  const g = wire.shearModulus / wire.youngsModulus;
  let least = 1;
  for (const { diameter, length, deflection } of columns) {
    const squatness = ((1 - g) / (0.5 + g)) * ((Math.PI * diameter) / (seatingFactors[seating] * length)) ** 2;
    const share = Math.min(1, (2 * (1 - g) * safety * deflection) / length);
    least = Math.min(least, squatness / (share * (2 - share)) - 1);
  }
  return least;
}
