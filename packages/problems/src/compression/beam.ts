import { closingDeflection, type Helix, type ResponseOptions } from "@springwright/dynamics";
import { throwIfAny } from "../faults";
import type { CompressionCase } from "../model";
import { evaluateCase } from "./assess";
import { compressionSpringFaults } from "./faults";
import { driveOf, helixFrom } from "./vibration";

/**
 * A spring as @springwright/dynamics takes it: its active coils, and how its settings say that they are held and driven.
 * `supports` replaces the spring's own. `deflection` is the whole spring's, from free.
 */
export function beamOf(
  spring: CompressionCase,
  { supports, deflection }: Pick<ResponseOptions, "supports" | "deflection"> = {},
): { helix: Helix; options: ResponseOptions } {
  throwIfAny(compressionSpringFaults(spring));
  const { model, values } = evaluateCase(spring);
  const helix = helixFrom(model, values);
  const options = driveOf(model, values, spring);
  if (supports) options.supports = supports;
  if (deflection !== undefined) {
    // Open ground ends have travel left in them when the active coils have closed. Past solid stays an error.
    const isReached = deflection <= (values.freeLength - values.solidLength) * (1 + 1e-9);
    options.deflection = isReached ? Math.min(deflection, closingDeflection(helix)) : deflection;
  }
  return { helix, options };
}
