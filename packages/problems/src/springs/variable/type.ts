import { searchEveryWire } from "../../design/search/every-wire";
import { say } from "../../design/text/message";
import { searchAssumptions } from "../compression/notes";
import { shapedParts } from "../shaped/type";
import type { SpringType } from "../spring-type";
import { variableDescription } from "./description";
import { dualRateEvaluator } from "./evaluator";
import { variableRequirementFaults, variableSpringFaults } from "./faults";
import type { VariableCase, VariableRequirement } from "./input";
import { transitionWarnings } from "./notes";

export const variable: SpringType<VariableCase, VariableRequirement> = {
  ...shapedParts<VariableCase, VariableRequirement>((spring) => spring, 64),
  description: variableDescription,

  complete: (_list, spring) => ({ spring }),
  springFaults: variableSpringFaults,
  requirementFaults: variableRequirementFaults,

  search: (requirement, query) => searchEveryWire(dualRateEvaluator(requirement), query),
  requirementWarnings: transitionWarnings,
  coilEvaluator: dualRateEvaluator,
  searchAssumptions: (requirement) => [
    ...searchAssumptions(requirement),
    say`A cylinder with two pitches, found by the exact search over every wire.`,
  ],
};
