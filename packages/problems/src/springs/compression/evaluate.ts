import type { Helix } from "@springwright/dynamics";
import { type CompressionModel, coilRate, compressionModel, evaluateCoil } from "@springwright/physics";
import { unlessRefused } from "../../design/beam-refusal";
import type { Characteristic } from "../../design/input/load-faults";
import { loadsOf, pushed } from "../../design/input/loads";
import type { Impossibility } from "../../design/results";
import { type Message, say } from "../../design/text/message";
import { BUCKLES } from "../../design/verdict/necessities";
import type { Evaluation } from "../spring-type";
import type { CompressionCase, CompressionSettings } from "./input";
import { compressionAssumptions, compressionWarnings } from "./notes";
import { surgeOf } from "./surge";
import { surgeAssumptions, surgeWarnings } from "./surge-notes";
import { bucklesInBeamModel, DEFAULT_SUPPORTS, naturalFrequency, responseAmplitude } from "./vibration";
import { type Wound, woundCylinder } from "./wound";

export function compressionCharacteristic(
  spring: CompressionCase,
  { wire }: CompressionModel = compressionModel(spring, spring.wireDiameter),
): Characteristic {
  const rate = coilRate(wire.shearModulus, spring.wireDiameter, spring.meanDiameter) / spring.activeCoils;
  return { freePosition: spring.freeLength, loadAt: (length) => rate * Math.max(0, spring.freeLength - length) };
}

/** The closed forms of a spring, whichever way its loads are given. */
export function evaluateCase(spring: CompressionCase): Wound<Helix> {
  const model = compressionModel(spring, spring.wireDiameter);
  const forces = loadsOf(spring, pushed, compressionCharacteristic(spring, model).loadAt);
  return woundCylinder(model, evaluateCoil(model, spring, forces));
}

interface BeamFigures {
  naturalFrequency: number;
  responseAmplitude: number;
  buckled: boolean;
  refusals: Message[];
}

function runBeamModel(wound: Wound, spring: CompressionSettings): BeamFigures {
  const refusals: Message[] = [];
  const compute = (name: string, figure: typeof naturalFrequency): number =>
    unlessRefused(
      () => figure(wound, spring),
      (reason) => refusals.push(say`No ${name}: ${reason}`),
    );
  const lowestMode = compute("natural frequency", naturalFrequency);
  if (lowestMode === 0) return { naturalFrequency: Number.NaN, responseAmplitude: Number.NaN, buckled: true, refusals };
  const amplitude = compute("response amplitude", responseAmplitude);
  return { naturalFrequency: lowestMode, responseAmplitude: amplitude, buckled: false, refusals };
}

function bucklingOnly(wound: Wound, spring: CompressionSettings): BeamFigures {
  const buckled = bucklesInBeamModel(wound, spring);
  return { naturalFrequency: Number.NaN, responseAmplitude: Number.NaN, buckled, refusals: [] };
}

const bucklesOn = (supports: string): Impossibility => ({
  ...BUCKLES,
  message: say`The spring buckles under its load in the beam model (${supports}). Make it shorter or wider, or guide it.`,
});

/** Adds the quantities under the cam, and puts fatigue on the real stress range. */
function underCam(
  wound: Wound,
  spring: CompressionSettings,
): { wound: Wound } & Pick<Evaluation, "warnings" | "assumptions"> {
  const surge = surgeOf(wound, spring);
  const [installedStress, correctedStress] = surge.cycle ?? [
    wound.worstInFatigue.installedStress,
    wound.worstInFatigue.correctedStress,
  ];
  const worstInFatigue = { ...wound.worstInFatigue, installedStress, correctedStress };
  return {
    wound: { ...wound, values: { ...wound.values, ...surge.figures }, worstInFatigue },
    warnings: surgeWarnings(spring, wound, surge),
    assumptions: surgeAssumptions(spring, wound, surge),
  };
}

export function evaluateWound(slow: Wound, spring: CompressionSettings, vibration: boolean): Evaluation {
  const cam = spring.motion && underCam(slow, spring);
  const wound = cam?.wound ?? slow;
  const { model, values: closedForms } = wound;
  const beam = (vibration ? runBeamModel : bucklingOnly)(wound, spring);
  const values = Object.assign(closedForms, {
    naturalFrequency: beam.naturalFrequency,
    responseAmplitude: beam.responseAmplitude,
  });
  return {
    material: model.material,
    values,
    impossible: beam.buckled ? bucklesOn(spring.dynamics?.supports ?? DEFAULT_SUPPORTS) : undefined,
    warnings: [
      ...(cam?.warnings ?? []),
      ...compressionWarnings(spring, wound, beam.naturalFrequency),
      ...beam.refusals,
    ],
    assumptions: [...compressionAssumptions(spring, wound, vibration), ...(cam?.assumptions ?? [])],
  };
}
