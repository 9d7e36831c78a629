import {
  closingDeflection,
  DynamicsError,
  type Helix,
  harmonicResponse,
  lowestFrequency,
  type ResponseOptions,
  type Supports,
} from "@springwright/dynamics";
import type { CompressionModel, CompressionValues } from "@springwright/physics";
import type { CompressionCase } from "../model";

export const DEFAULT_SUPPORTS: Supports = "clamped-clamped";

const DEFAULT_DAMPING = 0.02;

/** What the beam model needs to know beyond the spring itself. */
export type Surroundings = Pick<CompressionCase, "dynamics" | "operatingFrequency">;

export function helixFrom({ wire }: CompressionModel, values: CompressionValues): Helix {
  const { wireDiameter, meanDiameter, activeCoils, pitch } = values;
  const { youngsModulus, shearModulus, density } = wire;
  return { wireDiameter, meanDiameter, activeCoils, pitch, youngsModulus, shearModulus, density };
}

/** How the spring is held and driven. The force is absent where neither the settings nor a duty give one. */
export const driveOf = (
  model: CompressionModel,
  values: CompressionValues,
  surroundings: Surroundings,
): ResponseOptions => ({
  supports: surroundings.dynamics?.supports ?? DEFAULT_SUPPORTS,
  endMass: surroundings.dynamics?.endMass,
  guided: model.seating === "guided",
  damping: surroundings.dynamics?.damping ?? DEFAULT_DAMPING,
  force: surroundings.dynamics?.force ?? (values.workingForce || undefined),
});

/** The lowest mode at the installed and working deflections, or unloaded without a duty. Zero if it has buckled. */
export function naturalFrequency(
  model: CompressionModel,
  values: CompressionValues,
  surroundings: Surroundings,
): number {
  const helix = helixFrom(model, values);
  const held = driveOf(model, values, surroundings);
  const deflectionUnder = (force: number): number =>
    Math.min(Math.min(force || 0, values.solidForce) / values.rate, closingDeflection(helix));
  let lowest = Number.POSITIVE_INFINITY;
  for (const deflection of new Set([values.workingForce, values.installedForce].map(deflectionUnder))) {
    const frequency = lowestFrequency(helix, { ...held, deflection });
    if (frequency === null) return 0;
    lowest = Math.min(lowest, frequency);
  }
  return lowest;
}

/** The driven end's axial amplitude at the operating frequency, about the unloaded state; NaN without a force or a frequency. */
export function responseAmplitude(
  model: CompressionModel,
  values: CompressionValues,
  surroundings: Surroundings,
): number {
  const { operatingFrequency } = surroundings;
  const drive = driveOf(model, values, surroundings);
  if (operatingFrequency === undefined || drive.force === undefined) return Number.NaN;
  const response = harmonicResponse(helixFrom(model, values), { ...drive, frequencies: [operatingFrequency] });
  return response.buckled ? Number.NaN : response.points[0].amplitude;
}

/** NaN for a spring that the beam model refuses, such as one with too many turns. */
export function unlessRefused(compute: () => number, onRefusal?: (reason: string) => void): number {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof DynamicsError)) throw error;
    onRefusal?.(error.message);
    return Number.NaN;
  }
}

/**
 * No lowest mode lies above the axial one, which the surge formula gives closely unless the turns are few.
 * A search uses this to pass over springs that cannot be stiff enough, without running the beam model.
 */
export const frequencyCeiling = ({ surgeFrequency, activeCoils }: CompressionValues): number =>
  surgeFrequency * (1.1 + 1 / activeCoils ** 2);
