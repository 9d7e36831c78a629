import { say } from "../message";
import type { VoluteCase, VoluteRequirement } from "../model";
import type { SpringType } from "../spring-type";
import { assessVolute } from "./assess";
import { voluteRequirementFaults, voluteSpringFaults } from "./faults";
import { voluteLimits } from "./limits";
import { voluteAdvice, voluteObstacles } from "./obstacles";
import { searchVolute } from "./search";

export const volute: SpringType<VoluteCase, VoluteRequirement> = {
  springFaults: voluteSpringFaults,
  requirementFaults: voluteRequirementFaults,
  assess: assessVolute,
  limitsOf: voluteLimits,
  search: searchVolute,
  searchAssumptions: () => [say`Found by a seeded global search, which is reliable but not a proof.`],
  obstacles: voluteObstacles,
  advice: voluteAdvice,
  frontPoints: () => 100,
};
