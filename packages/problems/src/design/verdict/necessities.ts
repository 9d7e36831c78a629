// What is physically necessary for a spring to do its job. These are not limits: a user cannot replace them.
import type { Quantity } from "@springwright/physics";
import type { Impossibility } from "../results";
import { type Message, measure, say } from "../text/message";
import type { Limit, RawValues } from "./limits";

export interface Necessity extends Pick<Impossibility, "code" | "summary"> {
  condition: Limit;
  /** `stated` holds the figures that the input gave for its states. */
  explain: (values: RawValues, stated: RawValues) => Message;
  /** Whether a limit already ensures this condition, so that a search can leave the condition out. */
  isImpliedBy?: (limit: Limit) => boolean;
  /** The quantities that have no meaning if the condition is not met. */
  unreached?: (values: RawValues) => readonly Quantity[];
  /** One of those, whose check stays in the result, as failed. */
  failedCheck?: Quantity;
}

const length = (value: number | undefined): Message => [measure(Number(value), "length")];
const force = (value: number | undefined): Message => [measure(Number(value), "force")];

const ofWorkingState: readonly Quantity[] = [
  "workingLength",
  "workingForce",
  "stroke",
  "clearance",
  "stress",
  "correctedStress",
  "fatigueSafety",
  "fatigueLife",
  "bucklingSafety",
];

/** `alsoUnreached` names a type's further quantities of the working state. */
export const reachesLoadBeforeSolid = (alsoUnreached: readonly Quantity[] = []): Necessity => ({
  code: "past-solid",
  summary: "it goes solid before it reaches its working load",
  condition: { quantity: "solidForce", side: "min", source: "physics", bound: ({ workingForce = 0 }) => workingForce },
  explain: ({ solidLength, solidForce, workingForce }, { workingLength }) =>
    workingLength !== undefined && workingLength < Number(solidLength)
      ? say`The spring goes solid at ${length(solidLength)}, so it cannot reach its working length of ${length(workingLength)}.`
      : say`The spring goes solid at ${force(solidForce)}, so it cannot reach its working force of ${force(workingForce)}.`,
  isImpliedBy: ({ quantity, side, bound }) => quantity === "clearance" && side === "min" && bound !== 0,
  unreached: ({ installedForce = 0, solidForce = 0 }) => [
    ...ofWorkingState,
    ...alsoUnreached,
    ...(installedForce > solidForce ? (["installedLength", "installedForce", "installedStress"] as const) : []),
  ],
  failedCheck: "clearance",
});

export const BUCKLES = { code: "buckled", summary: "it BUCKLES under its load" } as const;

export const doesNotBuckle: Necessity = {
  ...BUCKLES,
  condition: { quantity: "bucklingSafety", side: "min", source: "physics", bound: 1 },
  explain: ({ bucklingSafety = 0, workingForce = 0 }) =>
    say`The spring buckles at ${force(bucklingSafety * workingForce)}, before it reaches its working force of ${force(workingForce)}. Make it shorter or wider, or guide it.`,
  isImpliedBy: ({ quantity, side, bound }) => quantity === "bucklingSafety" && side === "min" && Number(bound) >= 1,
};

/** `allowance` is the quantity whose limit in the rule set keeps this stress far lower. */
export const doesNotBreak = (stress: Quantity, allowance: Quantity = stress): Necessity => ({
  code: "breaks",
  summary: "its stress is above the tensile strength",
  condition: { quantity: stress, side: "max", source: "physics", bound: ({ tensileStrength = 0 }) => tensileStrength },
  explain: (values) =>
    say`The spring would break: its working load gives a stress of ${measure(Number(values[stress]), "stress")}, and the tensile strength is ${measure(Number(values.tensileStrength), "stress")}.`,
  isImpliedBy: ({ quantity, side, source }) => quantity === allowance && side === "max" && source === "rules",
});

/** The limits of a search, with every necessity that they do not already imply. */
export function withNecessities(limits: readonly Limit[], necessities: readonly Necessity[]): Limit[] {
  const needed = necessities.filter(({ isImpliedBy }) => !isImpliedBy || !limits.some(isImpliedBy));
  return [...limits, ...needed.map(({ condition }) => condition)];
}
