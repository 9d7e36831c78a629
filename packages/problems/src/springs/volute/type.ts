import { GLOBAL_SEARCH_ASSUMPTION } from "../../design/search/notes";
import { say } from "../../design/text/message";
import type { SpringType } from "../spring-type";
import { voluteLoadCurve } from "./charts";
import { voluteDescription } from "./description";
import { evaluateVoluteCase, voluteCharacteristic, voluteValues } from "./evaluate";
import { voluteRequirementFaults, voluteSpringFaults } from "./faults";
import type { VoluteCase, VoluteRequirement } from "./input";
import { voluteLimits, voluteNecessities } from "./limits";
import { voluteObstacles } from "./obstacles";
import { searchVolute } from "./search";

export const volute: SpringType<VoluteCase, VoluteRequirement> = {
  description: voluteDescription,

  complete: (_list, spring) => ({ spring }),
  springFaults: voluteSpringFaults,
  requirementFaults: voluteRequirementFaults,
  unavailable: () => ({}),

  characteristic: voluteCharacteristic,
  closedForms: voluteValues,
  evaluate: evaluateVoluteCase,
  limitsOf: voluteLimits,
  necessities: voluteNecessities,

  search: searchVolute,
  coilEvaluator: () => null,
  searchAssumptions: () => [say`${GLOBAL_SEARCH_ASSUMPTION}`],
  obstacles: voluteObstacles,
  frontPoints: () => 100,

  loadCurve: voluteLoadCurve,
  stressCycle: () => null,
  beam: () => null,
};
