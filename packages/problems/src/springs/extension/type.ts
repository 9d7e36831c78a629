import { aimedEvaluator } from "../../design/targets/evaluators";
import { searchWith } from "../../design/targets/search";
import { withTargets } from "../../design/targets/with-targets";
import { needsBeamModel } from "../../design/verdict/limits";
import type { SpringType } from "../spring-type";
import { extensionLoadCurve, extensionStressCycle } from "./charts";
import { completeExtension } from "./complete";
import { extensionDescription } from "./description";
import { evaluateCase, evaluateExtensionCase, extensionCharacteristic } from "./evaluate";
import { extensionEvaluator } from "./evaluator";
import { extensionRequirementFaults, extensionSpringFaults, unavailableInExtension } from "./faults";
import { extensionGrid } from "./grid";
import type { ExtensionByLoads, ExtensionCase, ExtensionRequirement } from "./input";
import { extensionLimits } from "./limits";
import { extensionNecessities } from "./necessities";
import { searchAssumptions } from "./notes";
import { extensionObstacles } from "./obstacles";
import { extensionPreloading } from "./preload";
import { beamFrom } from "./vibration";

const plain: SpringType<ExtensionCase, ExtensionRequirement> = {
  description: extensionDescription,

  complete: completeExtension,
  springFaults: extensionSpringFaults,
  requirementFaults: extensionRequirementFaults,
  unavailable: unavailableInExtension,

  characteristic: extensionCharacteristic,
  closedForms: (spring) => evaluateCase(spring).values,
  evaluate: evaluateExtensionCase,
  limitsOf: extensionLimits,
  necessities: extensionNecessities,

  search: searchWith({ exact: extensionEvaluator, grid: extensionGrid, preloading: extensionPreloading }),
  coilEvaluator: (requirement) => aimedEvaluator(extensionEvaluator(requirement), requirement, extensionPreloading),
  searchAssumptions,
  obstacles: extensionObstacles,
  frontPoints: (requirement, objectives) =>
    needsBeamModel([...extensionLimits(requirement), ...objectives]) ? 16 : 64,

  loadCurve: extensionLoadCurve,
  stressCycle: extensionStressCycle,
  beam(spring, state) {
    const { model, values } = evaluateCase(spring);
    return beamFrom(model, values, spring, state);
  },
};

export const extension = withTargets<ExtensionCase, ExtensionRequirement, ExtensionByLoads>(plain);
