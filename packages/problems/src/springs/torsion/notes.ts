import {
  BENDING_DATA_CYCLES,
  DEFAULT_CYCLES,
  isPeenedAllOver,
  type TorsionModel,
  type TorsionValues,
} from "@springwright/physics/internal";
import { inCycles } from "../../design/conditions/fatigue";
import { staticGradeWarning } from "../../design/conditions/fatigue-notes";
import { coilingWarning } from "../../design/conditions/notes";
import { wiresAssumption } from "../../design/search/notes";
import { byDefault, type Message, measure, notes, say } from "../../design/text/message";
import { lowIndexWarning, sizeWarning, steepnessWarning } from "../../design/verdict/warnings";
import type { TorsionCase, TorsionRequirement } from "./input";
import { FREE_ANGLE_AGREEMENT } from "./limits";
import { legsOf } from "./model";
import { arborWarning } from "./necessities";
import { BEST_INDEX, MASS_BAND } from "./search";

/** The grades that the fatigue data are for, and their equals in other standards. */
const MUSIC_WIRE_AND_302 = ["A228", "DH", "SWP-A", "SWP-B", "A313", "1.4310", "1.4310-HS", "SUS304-WPB"];

function fatigueWarnings(spring: TorsionCase, { material }: TorsionModel, values: TorsionValues): Message[] {
  if (!spring.fatigue) return [];
  if (Number.isNaN(values.workingTorque))
    return [say`Fatigue is not checked, because the spring has no torques or angles.`];
  const { cycles = DEFAULT_CYCLES, shotPeened } = spring.fatigue;
  return notes(
    !MUSIC_WIRE_AND_302.includes(material.name) &&
      say`The fatigue data in bending are for music wire and 302 stainless steel: for ${material.name} the safety is an estimate.`,
    staticGradeWarning(material, "DH or A228"),
    cycles > BENDING_DATA_CYCLES.max &&
      say`The fatigue data in bending end at 1e6 cycles: for a longer life the safety is an estimate.`,
    cycles < BENDING_DATA_CYCLES.min &&
      say`The fatigue data in bending start at 1e5 cycles: a shorter life does not raise the permitted stress.`,
    shotPeened &&
      !isPeenedAllOver(spring) &&
      say`Shot cannot reach between coils that touch, so peening does not raise the fatigue safety. Give a coilGap.`,
  );
}

/** An arbor under this share of the recommended one no longer keeps the coil in line. */
const LOOSE_ARBOR = 2 / 3;

const looseArborWarning = ({ rod }: TorsionCase, { arborDiameter }: TorsionValues): Message | false =>
  rod !== undefined &&
  rod < LOOSE_ARBOR * arborDiameter &&
  say`The ${measure(rod, "length")} arbor is too thin to guide this coil, which will shift and tilt on it. Put a sleeve of about ${{ ...measure(arborDiameter, "length"), round: "down" }} on it, or add a limit on the inner diameter.`;

export function torsionWarnings(spring: TorsionCase, model: TorsionModel, values: TorsionValues): Message[] {
  const { wireDiameter, coilGap, direction } = model;
  return notes(
    arborWarning(spring, values),
    looseArborWarning(spring, values),
    sizeWarning(model.material, wireDiameter),
    coilingWarning(model.material, "cold"),
    direction === "opening" &&
      say`The load opens the coils, so the stress from coiling adds to the working stress and the spring takes a set at a lower torque. If you can, use the other hand of winding, so that the load closes them.`,
    coilGap > 0 && steepnessWarning(Math.atan((wireDiameter + coilGap) / (Math.PI * values.meanDiameter))),
    lowIndexWarning(values.springIndex),
    ...fatigueWarnings(spring, model, values),
  );
}

function fatigueAssumption(spring: TorsionCase, { workingTorque }: TorsionValues): Message {
  if (Number.isNaN(workingTorque))
    return say`No torques or angles: stress and fatigue are not checked, and the arbor and the bore are for the maximum torque.`;
  if (!spring.fatigue) return say`Static loads: fatigue is not checked.`;
  const life = inCycles(spring.fatigue.cycles ?? DEFAULT_CYCLES);
  const surface = isPeenedAllOver(spring) ? "shot-peened" : "not peened";
  return say`Fatigue: Gerber's line with Shigley's data, in both rule sets (not the EN chart); ${life}, ${surface}, inner-fibre factor.`;
}

const freeAngleMeanings = {
  tangential:
    "the legs are in line and point apart. US catalogues quote the travel that is left until the legs are parallel",
  radial: "both legs point the same way",
};

export function torsionAssumptions(spring: TorsionCase, model: TorsionModel, values: TorsionValues): Message[] {
  const { ruleSet, direction, legStyle, legs, coilGap } = model;
  const factor = ruleSet.staticFactor[direction](values.springIndex);
  const correction = factor === 1 ? "no stress correction" : `stress correction factor ${factor.toFixed(3)}`;
  const legLengths = legsOf(spring)
    ? say`${measure(legs[0], "length")} and ${measure(legs[1], "length")} to their loads`
    : say`of no given length, so their bending and their mass are left out`;
  const coils = coilGap > 0 ? say`coil gap ${measure(coilGap, "length")}` : say`close wound`;
  return notes(
    say`${ruleSet.title}${byDefault(spring.rules)}; load ${direction} the coils${byDefault(spring.direction)}; bending stress, with ${correction}.`,
    say`Legs ${legStyle}${byDefault(spring.legStyle)}, ${legLengths}; ${coils}. Friction is not calculated.`,
    say`At a free angle of 0°, ${freeAngleMeanings[legStyle]}.`,
    spring.freeAngle !== undefined &&
      say`The check on the free angle only asks whether the coils give it, within ${measure(FREE_ANGLE_AGREEMENT, "angle")}. That limit is not a tolerance for the maker.`,
    spring.listedAngularRate !== undefined &&
      say`The input gives a rate of ${measure(spring.listedAngularRate, "angularRate")} at 20 °C. The figures are those of ${measure(values.bodyCoils, "number")} body coils, whose rate may differ from it.`,
    fatigueAssumption(spring, values),
  );
}

export function searchAssumptions(requirement: TorsionRequirement): Message[] {
  return [
    say`${wiresAssumption({ ...requirement, coiling: "cold" })}.`,
    say`Mass hardly depends on the coil diameter. Among the best springs within ${100 * MASS_BAND}% of the least mass, this one has the index nearest ${BEST_INDEX}, which is the easiest to make.`,
  ];
}
