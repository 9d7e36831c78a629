import { isBeamQuantity } from "../limits";
import { compressionLoadPoints } from "../load-points";
import type { CompressionCase, CompressionRequirement } from "../model";
import type { SpringType } from "../spring-type";
import { assessCompression } from "./assess";
import { compressionRequirementFaults, compressionSpringFaults } from "./faults";
import { compressionLimits } from "./limits";
import { searchAssumptions } from "./notes";
import { compressionObstacles } from "./obstacles";
import { compressionQuantities } from "./quantities";
import { searchCompression } from "./search";

export const compression: SpringType<CompressionCase, CompressionRequirement> = {
  profile: {
    quantities: compressionQuantities,
    stock: { form: "wire", size: "wireDiameter" },
    keyDimensions: ["wireDiameter", "outerDiameter", "freeLength", "totalCoils"],
    loadPoints: compressionLoadPoints,
  },
  springFaults: compressionSpringFaults,
  requirementFaults: compressionRequirementFaults,
  assess: assessCompression,
  limitsOf: compressionLimits,
  search: searchCompression,
  searchAssumptions,
  otherConflicts: compressionObstacles,
  frontPoints: (requirement, objectives) =>
    [...compressionLimits(requirement), ...objectives].some(({ quantity }) => isBeamQuantity(quantity)) ? 16 : 64,
};
