import { needsBeamModel } from "../limits";
import type { CompressionCase, CompressionRequirement } from "../model";
import type { SpringType } from "../spring-type";
import { compressionAdvice } from "./advice";
import { assessCompression } from "./assess";
import { compressionRequirementFaults, compressionSpringFaults } from "./faults";
import { compressionLimits } from "./limits";
import { searchAssumptions } from "./notes";
import { compressionObstacles } from "./obstacles";
import { searchCompression } from "./search";

export const compression: SpringType<CompressionCase, CompressionRequirement> = {
  springFaults: compressionSpringFaults,
  requirementFaults: compressionRequirementFaults,
  assess: assessCompression,
  limitsOf: compressionLimits,
  search: searchCompression,
  searchAssumptions,
  obstacles: compressionObstacles,
  advice: compressionAdvice,
  frontPoints: (requirement, objectives) =>
    needsBeamModel([...compressionLimits(requirement), ...objectives]) ? 16 : 64,
};
