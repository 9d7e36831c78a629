import { defaults } from "@springwright/physics";
import { guidePlay, MOST_GUIDE_PLAY } from "@springwright/physics/internal";
import { fatigueAssumptions, fatigueWarnings } from "../../design/conditions/fatigue-notes";
import { coilingWarning, fewCoilsWarning } from "../../design/conditions/notes";
import { presetAssumptions, presetWarning } from "../../design/conditions/presetting";
import { endMassText, responseAssumption } from "../../design/conditions/vibration-notes";
import { wiresAssumption } from "../../design/search/notes";
import { lowModeWarning } from "../../design/surge/driven-modes";
import { byDefault, type Message, measure, notes, say } from "../../design/text/message";
import { lowIndexWarning, sizeWarning, steepnessWarning } from "../../design/verdict/warnings";
import { canBeGround, THINNEST_GROUND } from "./ends";
import type { CompressionRequirement, CompressionSettings } from "./input";
import { DEFAULT_SUPPORTS, driveOf, loadedStates } from "./vibration";
import type { Wound } from "./wound";

/** Says which guide a spring needs, unless it has one or needs none. */
function guideWarning({ model, values, bucklingSafetyOn }: Wound): Message | false {
  if (model.seating !== "guided") return false;
  const { meanDiameter, outerDiameter, innerDiameter, leastBore, greatestRod } = values;
  const unguided = bucklingSafetyOn(defaults.seating);
  const play = guidePlay(model.housing ?? {}, model.wireDiameter, meanDiameter);
  const allowed = MOST_GUIDE_PLAY * meanDiameter;
  if (!(unguided < defaults.bucklingSafety) || play <= allowed * (1 + 1e-9)) return false;
  if (leastBore === undefined || greatestRod === undefined)
    return say`Without a guide this spring would buckle. The guide must follow its shape closely.`;
  const between = (least: number, most: number): Message =>
    say`${{ ...measure(least, "length"), round: "up" }} to ${{ ...measure(most, "length"), round: "down" }}`;
  const needs = say`It needs a bore of ${between(leastBore, outerDiameter + allowed)}, or a rod of ${between(Math.max(0, innerDiameter - allowed), greatestRod)}.`;
  return Number.isFinite(play)
    ? say`The guide leaves ${measure(play, "length")} of play, which is too loose to keep this spring straight. ${needs}`
    : say`Without a close guide this spring would buckle. ${needs} Give bore or rod to have this checked.`;
}

/** `lowestMode` is NaN where the beam model gave none. */
export function compressionWarnings(spring: CompressionSettings, wound: Wound, lowestMode: number): Message[] {
  const { model, values } = wound;
  const supports = spring.dynamics?.supports ?? DEFAULT_SUPPORTS;
  const heldLoosely = supports === DEFAULT_SUPPORTS && !["fixed-fixed", "guided"].includes(model.seating);
  return notes(
    sizeWarning(model.material, model.wireDiameter),
    model.ends.ground &&
      !canBeGround(model.wireDiameter) &&
      say`Wire under ${measure(THINNEST_GROUND, "length")} is seldom ground, and unground ends make the solid length longer. Ask the maker, or give ends: closed.`,
    coilingWarning(model.material, model.coiling),
    presetWarning(spring),
    guideWarning(wound),
    !spring.motion && lowModeWarning(spring, lowestMode, () => loadedStates(wound, spring)),
    lowestMode > 0 &&
      heldLoosely &&
      say`The natural frequency is for ${supports} ends. Seated ${model.seating}, the spring has a lower natural frequency sideways.`,
    steepnessWarning(values.pitchAngle),
    fewCoilsWarning(values),
    model.coiling === "cold" && lowIndexWarning(values.springIndex),
    ...fatigueWarnings(model, wound.worstInFatigue, spring),
  );
}

function beamAssumptions(spring: CompressionSettings, wound: Wound): Message[] {
  const drive = driveOf(wound, spring);
  const { supports = DEFAULT_SUPPORTS, guided } = drive;
  const held = say`${supports}${byDefault(spring.dynamics?.supports)}${guided ? ", without sideways modes" : ""}`;
  return notes(
    say`Natural frequency: active coils only, ${held}${endMassText(drive)}; real ends lower it somewhat.`,
    responseAssumption(spring, drive),
  );
}

export function compressionAssumptions(spring: CompressionSettings, wound: Wound, ranBeamModel: boolean): Message[] {
  const { model, values } = wound;
  const dead = spring.deadCoils === undefined ? "" : `, with ${spring.deadCoils} dead coils`;
  const ends = `${spring.ends ?? defaults.ends}${byDefault(spring.ends)}${dead}`;
  const seating = `${model.seating}${byDefault(spring.seating)}`;
  return [
    say`${model.ruleSet.title}${byDefault(spring.rules)}; stress correction factor for static loads: ${model.staticFactor}.`,
    say`Ends ${ends}; seating ${seating}; wire tolerance ${measure(model.wireTolerance, "length")}.`,
    ...presetAssumptions(spring, model.material, values),
    ...(Number.isNaN(values.workingForce)
      ? [say`No forces or lengths: the reserve to solid, buckling and fatigue are not checked.`]
      : fatigueAssumptions(model)),
    ...(ranBeamModel ? beamAssumptions(spring, wound) : []),
  ];
}

export function searchAssumptions(
  requirement: Pick<CompressionRequirement, "wires" | "material" | "coiling" | "lengths">,
): Message[] {
  const length = requirement.lengths ? "" : "; the free length is the shortest that meets the limits";
  return [say`${wiresAssumption(requirement)}${length}.`];
}
