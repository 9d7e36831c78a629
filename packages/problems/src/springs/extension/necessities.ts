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

/** As a share of the inner diameter. The lowest usual end, a half loop, has 0.55. */
export const LOWEST_HOOK = 1 / 3;

/** A hook that is unusually low gets a warning. One that has no room for a pin as thick as the wire cannot be used. */
export const hookTakesPin: Necessity = {
  code: "cannot-be-wound",
  summary: "its hooks are too low to hold a pin",
  condition: {
    quantity: "hookHeight",
    side: "min",
    source: "physics",
    meaning: "the wire diameter",
    bound: ({ wireDiameter = 0, innerDiameter = 0 }) => Math.min(wireDiameter, LOWEST_HOOK * innerDiameter),
  },
  explain: ({ hookHeight }) =>
    say`Each hook is only ${measure(Number(hookHeight), "length")} high, which is less than the wire diameter, so it cannot hold a pin. Give a greater free length or hook height, or fewer coils.`,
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
  if (!isRequirement(input)) return [hookTakesPin, ...(hasLoads(input, pulled) ? underLoad : [])];
  // The usual hooks are always high enough.
  const ofGivenHooks = input.hookHeight === undefined ? [] : [hookTakesPin];
  return [...underLoad, tensionIsNotNegative, hasBody, ...ofGivenHooks, ...lengthNecessities(input)];
}
