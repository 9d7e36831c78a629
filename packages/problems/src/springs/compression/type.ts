import { aimedEvaluator } from "../../design/targets/evaluators";
import { searchWith } from "../../design/targets/search";
import { withTargets } from "../../design/targets/with-targets";
import { needsBeamModel } from "../../design/verdict/limits";
import type { SpringType } from "../spring-type";
import { compressionBatch } from "./batch";
import { camAdvice } from "./cam-advice";
import { compressionLoadCurve, stressCycleOf } from "./charts";
import { completeCompression } from "./complete";
import { coneAdvice } from "./cone-advice";
import { compressionDescription } from "./description";
import { compressionCharacteristic, evaluateCase, evaluateWound } from "./evaluate";
import { compressionEvaluator } from "./evaluator";
import { compressionRequirementFaults, compressionSpringFaults, unavailableInCompression } from "./faults";
import { compressionGrid } from "./grid";
import type { CompressionByLoads, CompressionCase, CompressionRequirement } from "./input";
import { compressionLimits, compressionNecessities } from "./limits";
import { searchAssumptions } from "./notes";
import { compressionObstacles } from "./obstacles";
import { compressionPreloading } from "./preload";
import { responseOf } from "./surge";
import { beamFrom } from "./vibration";

const plain: SpringType<CompressionCase, CompressionRequirement> = {
  description: compressionDescription,

  complete: completeCompression,
  springFaults: compressionSpringFaults,
  requirementFaults: compressionRequirementFaults,
  unavailable: unavailableInCompression,

  characteristic: compressionCharacteristic,
  closedForms: (spring) => evaluateCase(spring).values,
  evaluate(spring, vibration) {
    const wound = evaluateCase(spring);
    return Object.assign(evaluateWound(wound, spring, vibration), { batch: compressionBatch(wound.model, spring) });
  },
  limitsOf: compressionLimits,
  necessities: compressionNecessities,

  search: searchWith({ exact: compressionEvaluator, grid: compressionGrid, preloading: compressionPreloading }),
  coilEvaluator: (requirement) => aimedEvaluator(compressionEvaluator(requirement), requirement, compressionPreloading),
  searchAssumptions,
  obstacles: (requirement, tryWith) => [
    ...compressionObstacles(requirement, tryWith),
    ...camAdvice(requirement, tryWith),
    ...coneAdvice(requirement, tryWith),
  ],
  frontPoints: (requirement, objectives) =>
    needsBeamModel([...compressionLimits(requirement), ...objectives]) ? 16 : 64,

  loadCurve: compressionLoadCurve,
  stressCycle: (spring) => stressCycleOf(evaluateCase(spring), spring),
  beam: (spring, state) => beamFrom(evaluateCase(spring), spring, state),
  underCam: (spring) => responseOf(evaluateCase(spring), spring),
};

export const compression = withTargets<CompressionCase, CompressionRequirement, CompressionByLoads>(plain);
