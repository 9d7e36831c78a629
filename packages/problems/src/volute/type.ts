import { LEAST_BLADE_ASPECT } from "@springwright/physics";
import { compressionLoadPoints } from "../load-points";
import { say } from "../message";
import type { Conflict, VoluteCase, VoluteRequirement } from "../model";
import type { SpringType } from "../spring-type";
import { assessVolute } from "./assess";
import { voluteRequirementFaults, voluteSpringFaults } from "./faults";
import { voluteLimits } from "./limits";
import { voluteQuantities } from "./quantities";
import { searchVolute } from "./search";

const unbuildable: Conflict = {
  quantity: "bladeWidth",
  source: "user",
  message: say`No blade in the ranges given is both narrower than the free length and ${LEAST_BLADE_ASPECT} times as wide as it is thick.`,
};

export const volute: SpringType<VoluteCase, VoluteRequirement> = {
  profile: {
    quantities: voluteQuantities,
    stock: { form: "strip", size: "bladeThickness" },
    keyDimensions: ["bladeThickness", "bladeWidth", "innerRadius", "activeCoils", "freeLength"],
    loadPoints: compressionLoadPoints,
  },
  springFaults: voluteSpringFaults,
  requirementFaults: voluteRequirementFaults,
  assess: assessVolute,
  limitsOf: voluteLimits,
  search: searchVolute,
  searchAssumptions: () => [say`Found by a seeded global search, which is reliable but not a proof.`],
  otherConflicts: (requirement) =>
    searchVolute(requirement, { limits: [], objectives: [], count: 1 }).length > 0 ? [] : [unbuildable],
  frontPoints: () => 100,
};
