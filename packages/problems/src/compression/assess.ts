import {
  type CompressionModel,
  type CompressionValues,
  coilRate,
  compressionModel,
  evaluateCoil,
  type Pair,
} from "@springwright/physics";
import { checksOf, needsBeamModel, publishValues } from "../limits";
import { type Message, say } from "../message";
import type { Assessment, CompressionCase } from "../model";
import { compressionLimits } from "./limits";
import { compressionAssumptions, compressionWarnings } from "./notes";
import { compressionQuantities } from "./quantities";
import { naturalFrequency, responseAmplitude, unlessRefused } from "./vibration";

/** The closed forms of a spring, whichever way its duty is given. */
export function evaluateCase(spring: CompressionCase): { model: CompressionModel; values: CompressionValues } {
  const model = compressionModel(spring, spring.wireDiameter);
  const rate = coilRate(model.wire.shearModulus, spring.wireDiameter, spring.meanDiameter) / spring.activeCoils;
  const forceAt = (length: number): number => rate * Math.max(0, spring.freeLength - length);
  const forces: Pair | undefined = spring.lengths
    ? [forceAt(spring.lengths[0]), forceAt(spring.lengths[1])]
    : spring.forces;
  return { model, values: evaluateCoil(model, spring, forces) };
}

/** Whether the user has set a buckling safety below 1, and so allows the spring to buckle. */
export const acceptsBuckling = ({ limits }: Pick<CompressionCase, "limits">): boolean =>
  (limits?.bucklingSafety?.min ?? 1) < 1;

export function assessCompression(spring: CompressionCase, vibration: boolean): Assessment<CompressionCase> {
  const { model, values: closedForms } = evaluateCase(spring);
  const limits = compressionLimits(spring);
  const runBeamModel = vibration || needsBeamModel(limits);
  const refusals: Message[] = [];
  const fromBeamModel = (name: string, compute: typeof naturalFrequency): number =>
    runBeamModel
      ? unlessRefused(
          () => compute(model, closedForms, spring),
          (reason) => refusals.push(say`No ${name}: ${reason}`),
        )
      : Number.NaN;
  const lowestMode = fromBeamModel("natural frequency", naturalFrequency);
  const buckled = lowestMode === 0;
  const values = Object.assign(closedForms, {
    naturalFrequency: buckled ? Number.NaN : lowestMode,
    responseAmplitude: buckled ? Number.NaN : fromBeamModel("response amplitude", responseAmplitude),
  });
  const checks = checksOf(limits, values, model.material.yieldShare, compressionQuantities);
  return {
    ok: checks.every(({ ok }) => ok) && (!buckled || acceptsBuckling(spring)),
    buckled,
    spring,
    material: model.material.name,
    values: publishValues(values),
    checks,
    warnings: [...compressionWarnings(spring, model, values, lowestMode), ...refusals],
    assumptions: compressionAssumptions(spring, model, values, runBeamModel),
  };
}
