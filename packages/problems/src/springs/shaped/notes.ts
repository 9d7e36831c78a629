import { nearestApproach, radialStep } from "@springwright/physics/internal";
import { type Message, measure, notes, say } from "../../design/text/message";
import type { WoundShape } from "./wound";

/** A radial step this near to the wire diameter, as a share of it, may or may not let real coils nest. */
const CLOSE_NESTING = 0.03;

/** Coils of two sections that come nearer than this at solid, as a share of the wire diameter, get a warning. */
const NEAR_AT_SOLID = 0.9;

function joinWarning({ curve, model: { wireDiameter } }: WoundShape): Message | false {
  const nearest = curve.runs.length > 1 && nearestApproach(curve.runs, curve.lastContactForce);
  if (!nearest || nearest.distance >= NEAR_AT_SOLID * wireDiameter) return false;
  const [lower, upper] = nearest.runs;
  return say`Coils of sections[${lower}] and sections[${upper}] touch sooner than in the model, because the taper changes there. The solid length may be about ${measure(wireDiameter - nearest.distance, "length")} longer.`;
}

export function shapeWarnings(wound: WoundShape): Message[] {
  const { wireDiameter } = wound.model;
  return notes(
    wound.curve.runs.some((run) => Math.abs(radialStep(run) / wireDiameter - 1) < CLOSE_NESTING * (1 - 1e-6)) &&
      say`The coils are at the edge of nesting, so a small error in a diameter changes the solid length a lot. If the coils must nest, add a limit: nestingGap must be at least ${{ ...measure(CLOSE_NESTING * wireDiameter, "length"), round: "up" }}.`,
    joinWarning(wound),
  );
}

export const shapeAssumptions: readonly Message[] = [
  say`Coils close one slice at a time, without friction. The rate is the initial rate, and each stress is the highest along the wire.`,
];
