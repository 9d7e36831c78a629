// From a coil diameter, coils and a rate to the whole spring, for each way in which a requirement gives its travel.
import type { ExtensionValues } from "@springwright/physics";
import { type ExtensionModel, evaluateExtensionCoil, usualFreeLength } from "@springwright/physics/internal";
import type { Objective } from "../../design/results";
import type { Winding } from "../../design/search/evaluator";
import type { Window } from "../../design/search/line";
import { rangeOf, rateRange } from "../../design/search/rates";
import type { Limit } from "../../design/verdict/limits";
import { pulled } from "./fields";
import { type ExtensionRequirement, solvesHooks } from "./input";
import { dependencesIn, tensionChooser } from "./tension";

type Wind = Winding<ExtensionValues>["wind"];

/** From the free length, the initial tension is sought up to this share of the working force. */
const MOST_TENSION = 0.99;

/** From the free length, a stroke does not fix the rate: the initial tension gives a part of the force. */
export const isRateOpen = ({ forces, rate }: ExtensionRequirement): boolean => forces[0] === 0 && rate === undefined;

export function extensionRates(requirement: ExtensionRequirement): Window {
  const [softest, stiffest] = rateRange(requirement, pulled);
  return [isRateOpen(requirement) ? (1 - MOST_TENSION) * softest : softest, stiffest];
}

/** The lengths and the usual hooks leave one tension, which may be negative or too great: the limits then reject it. */
function betweenLengths(model: ExtensionModel, { forces }: ExtensionRequirement, lengths: Window): Wind {
  return (meanDiameter, bodyCoils, rate) => {
    const free = forces[0] === 0 ? lengths[0] : usualFreeLength(model, meanDiameter, bodyCoils);
    const initialTension = forces[1] - rate * (lengths[1] - free);
    return evaluateExtensionCoil(model, { meanDiameter, bodyCoils, initialTension }, forces);
  };
}

export function winderFor(
  model: ExtensionModel,
  requirement: ExtensionRequirement,
  limits: readonly Limit[],
  objectives: readonly Objective[],
): Wind {
  const { forces, lengths, stroke } = requirement;
  if (lengths && !solvesHooks(requirement)) return betweenLengths(model, requirement, lengths);
  const isFromFree = forces[0] === 0;
  const choose = tensionChooser(model, dependencesIn(requirement), limits, objectives);
  const travel = lengths ? lengths[1] - lengths[0] : stroke;
  const strokes = isFromFree && travel !== undefined ? rangeOf(travel) : undefined;

  const wound = (meanDiameter: number, bodyCoils: number, rate: number, initialTension: number): ExtensionValues => {
    const freeLength = lengths && lengths[1] - (forces[1] - initialTension) / rate;
    return evaluateExtensionCoil(model, { meanDiameter, bodyCoils, initialTension, freeLength }, forces);
  };
  return (meanDiameter, bodyCoils, rate) => {
    const [least, most] = strokes ? [forces[1] - rate * strokes[1], forces[1] - rate * strokes[0]] : [0, Infinity];
    const chosen = least === most ? least : choose(wound(meanDiameter, bodyCoils, rate, forces[0] || forces[1]));
    return wound(meanDiameter, bodyCoils, rate, Math.max(least, Math.min(most, chosen)));
  };
}
