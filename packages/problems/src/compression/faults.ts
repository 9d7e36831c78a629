import { supportKinds } from "@springwright/dynamics";
import {
  compressionModel,
  endTypes,
  fatigueMethods,
  seatingFactors,
  solidLength,
  stressFactors,
  wireSeries,
} from "@springwright/physics";
import {
  boundsFaults,
  commonFaults,
  dutyFaults,
  forceFaults,
  lackingDuty,
  lengthFaults,
  type Unavailable,
} from "../common-faults";
import { type Fault, FaultList } from "../faults";
import { type Message, measure, say } from "../message";
import type { CompressionCase, CompressionRequirement } from "../model";
import { compressionQuantities } from "./quantities";

type Input = Partial<CompressionCase> | Partial<CompressionRequirement>;

function unavailable(input: Input, hasDuty: boolean): Unavailable {
  const lacking: Unavailable = hasDuty ? {} : lackingDuty();
  if (!hasDuty) lacking.energy = lacking.fatigueSafety = lacking.bucklingSafety = lacking.stress;
  if (!input.fatigue) lacking.fatigueSafety = "fatigue";
  if (!hasDuty && input.dynamics?.force === undefined) lacking.responseAmplitude = lacking.stress;
  if (input.operatingFrequency === undefined) lacking.responseAmplitude = "operatingFrequency";
  return lacking;
}

function conditionFaults(list: FaultList, input: Input, hasDuty: boolean): void {
  commonFaults(list, input, compressionQuantities, unavailable(input, hasDuty));
  list.oneOf(["ends"], input.ends, Object.keys(endTypes));
  list.oneOf(["seating"], input.seating, Object.keys(seatingFactors));
  list.oneOf(["stressFactor"], input.stressFactor, Object.keys(stressFactors));
  list.notNegative(["wireTolerance"], input.wireTolerance);
  list.positive(["fatigue", "cycles"], input.fatigue?.cycles);
  list.oneOf(["fatigue", "method"], input.fatigue?.method, Object.keys(fatigueMethods));
  if (!input.dynamics) return;
  const { supports, damping, endMass, force } = input.dynamics;
  list.oneOf(["dynamics", "supports"], supports, supportKinds);
  list.positive(["dynamics", "force"], force);
  if (list.notNegative(["dynamics", "damping"], damping) && damping >= 1) {
    list.add(["dynamics", "damping"], damping, "is not below 1. Give a share of critical damping, such as 0.02.");
  }
  if (list.notNegative(["dynamics", "endMass"], endMass) && endMass > 0 && supports !== "clamped-sliding") {
    list.add(["dynamics", "endMass"], endMass, "needs a plate that can move. Set supports to clamped-sliding.");
  }
}

export function compressionSpringFaults(spring: Partial<CompressionCase>): Fault[] {
  const list = new FaultList();
  conditionFaults(list, spring, Boolean(spring.forces || spring.lengths));
  const geometry = ["wireDiameter", "meanDiameter", "activeCoils", "freeLength"] as const;
  list.required(spring, geometry);
  for (const key of geometry) list.positive([key], spring[key]);
  const { wireDiameter, meanDiameter, activeCoils, freeLength, rules, ends, wireTolerance } = spring as CompressionCase;
  if (!list.touches("wireDiameter", "meanDiameter") && meanDiameter <= wireDiameter * (1 + 1e-9)) {
    const wire = measure(wireDiameter, "length");
    list.add(
      ["meanDiameter"],
      meanDiameter,
      say`leaves no hole inside a coil of ${wire} wire. Give a wider coil or a thinner wire.`,
    );
  }
  if (!list.touches("wireDiameter", "activeCoils", "freeLength", "rules", "ends", "wireTolerance")) {
    // The solid length is the same in any material, and this spring's own may be at fault.
    const solid = solidLength(
      compressionModel({ material: "DH", rules, ends, wireTolerance }, wireDiameter),
      activeCoils,
    );
    if (freeLength <= solid) {
      const problem = say`leaves the spring no longer than its solid length, ${measure(solid, "length")}. Lengthen it, or give fewer coils.`;
      list.add(["freeLength"], freeLength, problem);
    }
  }
  dutyFaults(list, spring);
  return list.faults;
}

function wireFaults(list: FaultList, wires: CompressionRequirement["wires"]): void {
  if (typeof wires !== "object") list.oneOf(["wires"], wires, [...Object.keys(wireSeries), "continuous"]);
  else if (wires.length === 0) list.add(["wires"], wires, "is empty. List at least one size.");
  else for (const [index, size] of wires.entries()) list.positive(["wires", index], size);
}

/** A rate and a travel with no forces is a natural way to ask for a spring, and deserves its translation. */
function twoRatesProblem({ forces, rate, stroke }: Partial<CompressionRequirement>, first: string): Message {
  if (forces || typeof rate !== "number" || typeof stroke !== "number")
    return say`and ${first} both set the rate. Keep one of them.`;
  return say`and stroke do not give the loads. From free, they come to forces: [0, ${measure(rate * stroke, "force")}]; write that in place of the rate.`;
}

export function compressionRequirementFaults(requirement: Partial<CompressionRequirement>): Fault[] {
  const list = new FaultList();
  conditionFaults(list, requirement, true);
  list.required(requirement, ["forces"]);
  forceFaults(list, requirement.forces, requirement.rate === undefined);
  lengthFaults(list, requirement.lengths, true);
  for (const key of ["stroke", "rate"] as const) {
    const value = requirement[key];
    if (typeof value === "object") boundsFaults(list, [key], value);
    else list.positive([key], value);
  }
  const [first, ...others] = (["stroke", "rate", "lengths"] as const).filter((key) => requirement[key] !== undefined);
  if (!first) list.add(["stroke"], undefined, "is missing. Add stroke, rate or lengths.");
  for (const key of others) list.add([key], requirement[key], twoRatesProblem(requirement, first));
  wireFaults(list, requirement.wires);
  list.positive(["coilStep"], requirement.coilStep);
  return list.faults;
}
