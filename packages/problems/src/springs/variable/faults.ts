import type { CoilSection } from "@springwright/physics";
import {
  closedPitch,
  diametersOf,
  nearestApproach,
  radialStep,
  type ShapedCurve,
  shapedCurve,
  turnsOf,
} from "@springwright/physics/internal";
import { holeFault } from "../../design/input/coil-diameter";
import { FaultList, type FieldPath } from "../../design/input/faults";
import { requiredLoadFaults } from "../../design/input/load-faults";
import { pushed } from "../../design/input/loads";
import { strokeFaults } from "../../design/surge/faults";
import { measure, say } from "../../design/text/message";
import { lengthKeys, listedLengthFault, modelForLengths, settingsFaults } from "../compression/faults";
import type { VariableCase, VariableRequirement } from "./input";
import { transitionForce } from "./input";

/** Sections join if their diameters differ by less than this share. */
const JOIN = 1e-6;

const MOST_TURNS = 500;

/** Where the taper changes, coils come a little nearer than the closed pitch says. Under this share of the wire, they collide. */
const NEAREST = { free: 0.9, solid: 0.5 };

function sectionFaults(sections: readonly CoilSection[], index: number, wireDiameter: number): FaultList {
  const list = new FaultList();
  const section = sections[index];
  const at = (key: keyof CoilSection): FieldPath => ["sections", index, key];
  const [start, end] = diametersOf(section);
  const [narrowest, widest] = [Math.min(start, end), Math.max(start, end)];
  holeFault(list, { wireDiameter, meanDiameter: narrowest }, at("meanDiameter"));
  const closed = closedPitch(wireDiameter, radialStep({ coils: section.coils, narrowest, widest }));
  if (section.pitch < closed * (1 - 1e-9)) {
    const least = { ...measure(closed, "length"), round: "up" as const };
    list.add(at("pitch"), section.pitch, say`makes the coils of this section overlap. Give at least ${least}.`);
  }
  const before = index > 0 ? diametersOf(sections[index - 1])[1] : start;
  if (Math.abs(start - before) > JOIN * before) {
    const problem = say`jumps from the ${measure(before, "length")} at which the section before it ends. Start at that diameter, as in [start, end].`;
    list.add(at("meanDiameter"), section.meanDiameter, problem);
  }
  return list;
}

function collisionFault(list: FaultList, { runs, lastContactForce }: ShapedCurve, wireDiameter: number): void {
  const free = nearestApproach(runs, 0);
  if (free && free.distance < NEAREST.free * wireDiameter) {
    const problem = `has coils that overlap those of sections[${free.runs[0]}]. Give a larger pitch.`;
    list.add(["sections", free.runs[1]], undefined, problem);
    return;
  }
  const solid = nearestApproach(runs, lastContactForce);
  if (solid && solid.distance < NEAREST.solid * wireDiameter) {
    const problem = `has coils that nest, and run into those of sections[${solid.runs[0]}] under load. Give less taper or more coils, or put a section of one diameter between them.`;
    list.add(["sections", solid.runs[1]], undefined, problem);
  }
}

function lengthFaults(list: FaultList, spring: VariableCase): void {
  const curve = shapedCurve(modelForLengths(spring, spring.wireDiameter), { sections: spring.sections });
  const { runs, freeLength, solidLength, activeTravel } = curve;
  if (turnsOf(runs) > MOST_TURNS) {
    list.add(["sections"], undefined, `has over ${MOST_TURNS} coils in all. Give fewer.`);
  } else if (activeTravel === 0 || freeLength <= solidLength) {
    const problem = say`leaves the spring no longer than its solid length, ${measure(solidLength, "length")}. Give a larger pitch.`;
    list.add(["sections"], undefined, problem);
  } else {
    listedLengthFault(list, freeLength, spring.listedSolidLength);
    collisionFault(list, curve, spring.wireDiameter);
  }
}

export function variableSpringFaults(list: FaultList, spring: Partial<VariableCase>): void {
  settingsFaults(list, spring);
  const { sections, wireDiameter } = spring;
  if (!sections || !wireDiameter || list.touches("sections", "wireDiameter")) return;
  list.faults.push(...sections.flatMap((_, index) => sectionFaults(sections, index, wireDiameter).faults));
  if (!list.touches("sections", ...lengthKeys)) lengthFaults(list, spring as VariableCase);
}

function strokeOf(requirement: VariableRequirement): number {
  const { forces, rates } = requirement;
  const knee = transitionForce(requirement);
  const deflectionAt = (force: number): number =>
    Math.min(force, knee) / rates[0] + Math.max(0, force - knee) / rates[1];
  return deflectionAt(forces[1]) - deflectionAt(forces[0]);
}

export function variableRequirementFaults(list: FaultList, requirement: Partial<VariableRequirement>): void {
  const { rates, transition, transitionDeflection } = requirement;
  settingsFaults(list, requirement);
  requiredLoadFaults(list, requirement, pushed, false);
  const arePositive = rates && [0, 1].map((index) => list.positive(["rates", index], rates[index] ?? Number.NaN));
  if (rates && arePositive?.every(Boolean) && rates[1] <= rates[0] * (1 + 1e-6))
    list.add(["rates"], rates, "do not rise. Closing coils stiffen a spring, so give a second rate above the first.");
  if (transition !== undefined && transitionDeflection !== undefined)
    list.add(
      ["transitionDeflection"],
      transitionDeflection,
      "and transition both set the transition. Keep one of them.",
    );
  if (requirement.motion && list.faults.length === 0)
    strokeFaults(list, requirement.motion, strokeOf(requirement as VariableRequirement));
}
