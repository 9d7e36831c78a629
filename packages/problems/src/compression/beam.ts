import type { Helix, ResponseOptions } from "@springwright/dynamics";
import { throwIfAny } from "../faults";
import type { CompressionCase } from "../model";
import { evaluateCase } from "./assess";
import { compressionSpringFaults } from "./faults";
import { driveOf, helixFrom } from "./vibration";

/** A spring as @springwright/dynamics takes it: its active coils, and how its settings say that they are held and driven. */
export function beamOf(spring: CompressionCase): { helix: Helix; options: ResponseOptions } {
  throwIfAny(compressionSpringFaults(spring));
  const { model, values } = evaluateCase(spring);
  return { helix: helixFrom(model, values), options: driveOf(model, values, spring) };
}
