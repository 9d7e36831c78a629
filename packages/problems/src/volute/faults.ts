import { LEAST_BLADE_ASPECT, touchingOuterRadius } from "@springwright/physics";
import { boundsFaults, commonFaults, dutyFaults, forceFaults, lackingDuty, type Unavailable } from "../common-faults";
import { type Fault, FaultList } from "../faults";
import { measure, say } from "../message";
import type { Choice, VoluteCase, VoluteRequirement } from "../model";
import { extentOf, isList } from "./choices";
import { voluteGeometry, voluteQuantities } from "./quantities";

type Input = Partial<VoluteCase> | Partial<VoluteRequirement>;

function choiceFaults(list: FaultList, key: string, choice: Choice | undefined): void {
  if (typeof choice !== "object") list.positive([key], choice);
  else if (isList(choice)) {
    if (choice.length === 0) list.add([key], choice, "is empty. List at least one value.");
    for (const [index, value] of choice.entries()) list.positive([key, index], value);
  } else if (choice.min === undefined || choice.max === undefined) {
    list.add([key], choice, "is open at one end. Give both min and max.");
  } else {
    if (list.positive([key, "min"], choice.min)) boundsFaults(list, [key], choice);
    list.positive([key, "step"], choice.step);
  }
}

/** Geometry that cannot be built even with each dimension at its most favourable. */
function geometryFaults(list: FaultList, input: Input, leastAspect: number): void {
  const reach = (key: (typeof voluteGeometry)[number], side: "min" | "max"): number =>
    input[key] === undefined || list.touches(key) ? Number.NaN : extentOf(input[key])[side];
  const bladeThickness = reach("bladeThickness", "min");
  const narrowest = reach("bladeWidth", "min");
  const touching = touchingOuterRadius({
    bladeThickness,
    innerRadius: reach("innerRadius", "min"),
    activeCoils: reach("activeCoils", "min"),
  });
  const demand = (key: (typeof voluteGeometry)[number], least: number, reason: string): void => {
    if (reach(key, "max") < least)
      list.add([key], input[key], say`${reason}. Give more than ${measure(least, "length")}.`);
  };
  demand("freeLength", narrowest * (1 + 1e-9), "is not above the blade's width, which is the solid length");
  demand("innerRadius", (bladeThickness / 2) * (1 + 1e-9), "leaves no hole inside the blade");
  demand("outerRadius", touching * (1 - 1e-9), "makes the turns overlap");
  demand("bladeWidth", leastAspect * bladeThickness * (1 - 1e-9), "is too narrow for the blade's thickness");
}

function sharedFaults(input: Input, hasDuty: boolean, leastAspect: number): FaultList {
  const list = new FaultList();
  const unavailable: Unavailable = hasDuty ? {} : lackingDuty();
  commonFaults(list, input, voluteQuantities, unavailable);
  list.required(
    input,
    voluteGeometry.filter((key) => key !== "outerRadius"),
  );
  for (const key of voluteGeometry) choiceFaults(list, key, input[key]);
  geometryFaults(list, input, leastAspect);
  return list;
}

export function voluteSpringFaults(spring: Partial<VoluteCase>): Fault[] {
  const list = sharedFaults(spring, Boolean(spring.forces || spring.lengths), 1);
  dutyFaults(list, spring);
  return list.faults;
}

export function voluteRequirementFaults(requirement: Partial<VoluteRequirement>): Fault[] {
  const list = sharedFaults(requirement, Boolean(requirement.forces), LEAST_BLADE_ASPECT);
  forceFaults(list, requirement.forces, false);
  return list.faults;
}
