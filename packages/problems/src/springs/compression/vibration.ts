import {
  type AnyHelix,
  closingDeflection,
  harmonicResponse,
  lowestFrequency,
  type ResponseOptions,
  type Supports,
} from "@springwright/dynamics";
import type { Quantity } from "@springwright/physics";
import { effectiveSeating } from "@springwright/physics/internal";
import { unlessRefused } from "../../design/beam-refusal";
import { DEFAULT_DAMPING } from "../../design/input/shared-fields";
import type { WindingBeam } from "../../design/search/evaluator";
import { isSurgeQuantity } from "../../design/surge/quantities";
import type { Beam, BeamState } from "../spring-type";
import type { CompressionSettings } from "./input";
import { camModel, surgeOf } from "./surge";
import type { Wound } from "./wound";

export const DEFAULT_SUPPORTS: Supports = "clamped-clamped";

/** What the beam model needs to know beyond the spring itself. */
export type Surroundings = Pick<CompressionSettings, "dynamics" | "operatingFrequency" | "motion">;

const isGuided = ({ model, values }: Wound): boolean => effectiveSeating(model, values.meanDiameter) === "guided";

/** How the spring is held and driven. The force is absent where neither the settings nor the loads give one. */
export const driveOf = (wound: Wound, surroundings: Surroundings): ResponseOptions => ({
  supports: surroundings.dynamics?.supports ?? DEFAULT_SUPPORTS,
  endMass: surroundings.dynamics?.endMass,
  guided: isGuided(wound),
  damping: surroundings.dynamics?.damping ?? DEFAULT_DAMPING,
  force: surroundings.dynamics?.force ?? (wound.values.workingForce || undefined),
});

/** The spring at its installed and its working deflection, or unloaded without loads. */
export function loadedStates(wound: Wound, surroundings: Surroundings): Beam[] {
  const { helix, values } = wound;
  const held = driveOf(wound, surroundings);
  const deflectionAt = (length: number): number =>
    Math.min(values.freeLength - Math.max(length, values.solidLength) || 0, closingDeflection(helix));
  const deflections = new Set([values.workingLength, values.installedLength].map(deflectionAt));
  return [...deflections].map((deflection) => ({ helix, options: { ...held, deflection } }));
}

/** The lowest mode at the installed and working deflections, or unloaded if no loads are given. Zero if it has buckled. */
export function naturalFrequency(wound: Wound, surroundings: Surroundings): number {
  let lowest = Number.POSITIVE_INFINITY;
  for (const { helix, options } of loadedStates(wound, surroundings)) {
    const frequency = lowestFrequency(helix, options);
    if (frequency === null) return 0;
    lowest = Math.min(lowest, frequency);
  }
  return lowest;
}

/** The driven end's axial amplitude at the operating frequency, about the unloaded state; NaN without a force or a frequency. */
export function responseAmplitude(wound: Wound, surroundings: Surroundings): number {
  const { operatingFrequency } = surroundings;
  const drive = driveOf(wound, surroundings);
  if (operatingFrequency === undefined || drive.force === undefined) return Number.NaN;
  const response = harmonicResponse(wound.helix, { ...drive, frequencies: [operatingFrequency] });
  return response.buckled ? Number.NaN : response.points[0].amplitude;
}

/** One of the beam model's quantities; NaN for a spring that the model refuses. */
export function beamValueOf(quantity: Quantity, wound: Wound, surroundings: Surroundings): number {
  if (isSurgeQuantity(quantity)) return Number(surgeOf(wound, surroundings).figures[quantity]);
  const figure = quantity === "naturalFrequency" ? naturalFrequency : responseAmplitude;
  return unlessRefused(() => figure(wound, surroundings));
}

/** On its default supports, the beam model does not buckle a cylinder that is this far from buckling by Haringx's formula. */
const FAR_FROM_BUCKLING = 1.2;

/** Whether only the beam model can tell if a spring buckles. Other supports can let it buckle sooner than its seating says. */
export function mayBuckleInBeamModel(wound: Wound, surroundings: Surroundings): boolean {
  const { values, helix, bucklingSafetyOn } = wound;
  if (isGuided(wound) || !(values.bucklingSafety >= 1 - 1e-9)) return false;
  if (!("pitch" in helix) || (surroundings.dynamics?.supports ?? DEFAULT_SUPPORTS) !== DEFAULT_SUPPORTS) return true;
  return bucklingSafetyOn("fixed-fixed") < FAR_FROM_BUCKLING * (1 - 1e-9);
}

export const bucklesInBeamModel = (wound: Wound, surroundings: Surroundings): boolean =>
  mayBuckleInBeamModel(wound, surroundings) && unlessRefused(() => naturalFrequency(wound, surroundings)) === 0;

export function beamFrom<H extends AnyHelix>(
  wound: Wound<H>,
  surroundings: Surroundings,
  { supports, deflection }: BeamState,
): Beam<H> {
  const { helix, values } = wound;
  const options = driveOf(wound, surroundings);
  if (supports) options.supports = supports;
  if (deflection !== undefined) {
    // Open ground ends can still deflect after the active coils have closed. Past solid stays an error.
    const isReached = deflection <= (values.freeLength - values.solidLength) * (1 + 1e-9);
    options.deflection = isReached ? Math.min(deflection, closingDeflection(helix)) : deflection;
  }
  return { helix, options };
}

/** The beam model of the springs that a search meets. */
export const searchBeam = <T>(woundOf: (spring: T) => Wound, surroundings: Surroundings): WindingBeam<T> => ({
  valueOf: (quantity, spring) => beamValueOf(quantity, woundOf(spring), surroundings),
  buckles: (spring) => bucklesInBeamModel(woundOf(spring), surroundings),
  cam: surroundings.motion && camModel(woundOf, surroundings),
});
