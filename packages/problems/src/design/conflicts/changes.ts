// The remedies that change something other than a limit or the load. To add a kind, write a function and list it here.

import type { Finding, RemedyFinder } from "./finding";
import { gradeRemedies } from "./grades";
import type { Inquiry } from "./inquiry";
import { positionRemedies } from "./positions";
import { productionRemedies } from "./production";
import { sizeRemedies } from "./sizes";

function obstaclesOfType(inquiry: Inquiry): Finding[] {
  return inquiry.type
    .obstacles(inquiry.requirement, (changed, objective, limits) => inquiry.about(changed).find(limits, objective))
    .filter(({ change }) => !change || inquiry.with(change).hasDesign())
    .map((conflict) => ({ kind: "setting", conflict }));
}

export const changeFinders: readonly RemedyFinder[] = [
  productionRemedies,
  sizeRemedies,
  positionRemedies,
  obstaclesOfType,
  gradeRemedies,
];
