import { GLOBAL_SEARCH_ASSUMPTION, wiresAssumption } from "../../design/search/notes";
import { say } from "../../design/text/message";
import { compressionRequirementFaults } from "../compression/faults";

import { shapedParts } from "../shaped/type";
import type { SpringType } from "../spring-type";
import { conicalCoil } from "./coil";
import { completeConical } from "./complete";
import { conicalDescription } from "./description";
import { conicalSpringFaults } from "./faults";
import type { ConicalCase, ConicalRequirement } from "./input";
import { searchConical } from "./search";

export const conical: SpringType<ConicalCase, ConicalRequirement> = {
  ...shapedParts<ConicalCase, ConicalRequirement>(conicalCoil, 24),
  description: conicalDescription,

  complete: completeConical,
  springFaults: conicalSpringFaults,
  requirementFaults: compressionRequirementFaults,

  search: searchConical,
  coilEvaluator: () => null,
  searchAssumptions: (requirement) => [
    say`${wiresAssumption(requirement)}. ${GLOBAL_SEARCH_ASSUMPTION}`,
    say`A cylinder counts as a cone. It is often the best one, unless a limit such as the solid length needs a taper.`,
  ],
};
