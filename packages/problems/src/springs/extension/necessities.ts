import { hasLoads } from "../../design/input/loads";
import { type Message, measure, say } from "../../design/text/message";
import type { Limit } from "../../design/verdict/limits";
import { doesNotBreak, type Necessity } from "../../design/verdict/necessities";
import { pulled } from "./fields";
import { type ExtensionInput, type ExtensionRequirement, isRequirement, solvesHooks } from "./input";
import { stresses } from "./limits";

const force = (value: number | undefined): Message => [measure(Number(value), "force")];

/** A spring whose initial tension equals its working force does not move either. */
const JUST_UNDER = 1 - 1e-6;

const coilsSeparate: Necessity = {
  code: "stays-closed",
  summary: "a force is not above its initial tension",
  condition: {
    quantity: "initialTension",
    side: "max",
    source: "physics",
    meaning: "the installed force",
    bound: ({ installedForce = 0, workingForce = 0 }) =>
      Math.min(installedForce || workingForce, JUST_UNDER * workingForce),
  },
  explain: ({ initialTension = 0, installedForce, workingForce = 0 }) =>
    initialTension > JUST_UNDER * workingForce
      ? say`The working force, ${force(workingForce)}, is not above the initial tension, ${force(initialTension)}, so the spring does not stretch.`
      : say`The installed force, ${force(installedForce)}, is under the initial tension, ${force(initialTension)}, so there is no length at which the spring has that force. Give at least the initial tension, or 0 to start from the free length.`,
};

const underLoad = [coilsSeparate, ...stresses.map((stress) => doesNotBreak(stress))];

/** A condition on the geometry, for searches only. A given spring that does not meet it is refused as invalid input. */
const ofShape = (condition: Omit<Limit, "source">, isImpliedBy?: Necessity["isImpliedBy"]): Necessity => ({
  code: "cannot-be-wound",
  summary: "it cannot be wound",
  condition: { ...condition, source: "physics" },
  explain: () => say`No spring can be wound to these dimensions.`,
  isImpliedBy,
});

const tensionIsNotNegative = ofShape(
  { quantity: "initialTension", side: "min", bound: 0 },
  ({ quantity, side }) => side === "min" && (quantity === "initialStress" || quantity === "initialTension"),
);

const hasBody = ofShape(
  { quantity: "bodyCoils", side: "min", bound: 0.5 },
  ({ quantity, side, bound }) => quantity === "activeCoils" && side === "min" && Number(bound) >= 1.5,
);

const holdsWholeLoop = ofShape({
  quantity: "hookHeight",
  side: "min",
  bound: ({ innerDiameter = 0 }) => innerDiameter,
});

function lengthNecessities(requirement: ExtensionRequirement): Necessity[] {
  const { forces, lengths } = requirement;
  if (solvesHooks(requirement)) return [holdsWholeLoop];
  if (!lengths || forces[0] > 0) return [];
  return (["min", "max"] as const).map((side) => ofShape({ quantity: "freeLength", side, bound: lengths[0] }));
}

export function extensionNecessities(input: ExtensionInput): readonly Necessity[] {
  if (isRequirement(input)) return [...underLoad, tensionIsNotNegative, hasBody, ...lengthNecessities(input)];
  return hasLoads(input, pulled) ? underLoad : [];
}
