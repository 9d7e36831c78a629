// The initial tension of a designed spring. Once the wire, the coil and the rate are known, each limit that it affects
// is a bound on it, so it needs no search.

import type { ExtensionValues, Quantity } from "@springwright/physics";
import { bodyLimitForce, type ExtensionModel } from "@springwright/physics/internal";
import type { Objective } from "../../design/results";
import type { Window } from "../../design/search/line";
import { boundOf, type Limit } from "../../design/verdict/limits";
import type { ExtensionRequirement } from "./input";

/** How a quantity changes with the initial tension. */
interface Dependence {
  /** The tension at which the quantity has this value, from the same spring at any other tension. */
  tensionAt: (value: number, spring: ExtensionValues, model: ExtensionModel) => number;
  /** Whether it rises with the tension, where it has this value. */
  risesAt: (value: number) => boolean;
}

export type Dependences = Partial<Record<Quantity, Dependence>>;

const rises = (): boolean => true;
const falls = (): boolean => false;

/** A quantity that is linear in the initial tension. `newtons` is the change in tension that changes it by one unit. */
const linear = (
  quantity: keyof ExtensionValues,
  risesAt: () => boolean,
  newtons: (spring: ExtensionValues, model: ExtensionModel) => number,
): Dependences => ({
  [quantity]: {
    risesAt,
    tensionAt: (value: number, spring: ExtensionValues, model: ExtensionModel) =>
      spring.initialTension + (risesAt() ? 1 : -1) * (value - spring[quantity]) * newtons(spring, model),
  },
});

const byRate = ({ rate }: ExtensionValues): number => rate;

/** What the initial tension changes, whatever the lengths are. */
export const ofTensionAlone: Dependences = {
  initialTension: { tensionAt: (value) => value, risesAt: rises },
  ...linear("initialStress", rises, ({ initialTension, initialStress }) => initialTension / initialStress),
  travelUsed: {
    tensionAt: (used, { workingForce, meanDiameter }, model) =>
      (workingForce - used * bodyLimitForce(model, meanDiameter)) / (1 - used),
    risesAt: (used) => used > 1,
  },
};

const withFixedHooks: Dependences = {
  ...ofTensionAlone,
  ...linear("workingLength", falls, byRate),
  maxLength: {
    tensionAt: (length, { maxForce, rate, freeLength }) => maxForce - rate * (length - freeLength),
    risesAt: falls,
  },
};

/** What the initial tension changes, in each kind of requirement that leaves it free. */
const dependences = {
  preloaded: { ...withFixedHooks, ...linear("installedLength", falls, byRate) },
  fromFree: {
    ...withFixedHooks,
    ...linear("stroke", falls, byRate),
    energy: {
      tensionAt: (energy, { workingForce, rate }) => {
        const square = workingForce ** 2 - 2 * rate * energy;
        return Math.sign(square) * Math.sqrt(Math.abs(square));
      },
      risesAt: falls,
    },
  },
  /** The lengths are fixed. More tension means less stretch, so the hooks must be longer. */
  solvedHooks: {
    ...ofTensionAlone,
    ...linear("freeLength", rises, byRate),
    ...linear("hookHeight", rises, ({ rate }) => 2 * rate),
    ...linear(
      "mass",
      rises,
      ({ rate, wireDiameter }, { wire }) => (4 * rate) / (wire.density * Math.PI * wireDiameter ** 2),
    ),
  },
} satisfies Record<string, Dependences>;

export const dependencesIn = (requirement: ExtensionRequirement): Dependences =>
  dependences[requirement.lengths ? "solvedHooks" : requirement.forces[0] === 0 ? "fromFree" : "preloaded"];

/**
 * The middle of the range of initial tension that can be wound, unless an objective improves with more tension or with
 * less.
 */
function preferredTension(
  model: ExtensionModel,
  spring: ExtensionValues,
  goal: { objective: Objective; dependence: Dependence } | undefined,
): number {
  if (goal) {
    const wantsMore = goal.dependence.risesAt(0) === (goal.objective.sense === "maximize");
    return wantsMore ? Number.POSITIVE_INFINITY : 0;
  }
  const { min, max } = model.ruleSet.initialStress(spring.springIndex, spring.tensileStrength);
  return (((min + max) / 2) * spring.initialTension) / spring.initialStress;
}

/**
 * Returns a function that gives the least and the greatest initial tension within the limits. Its argument is the
 * spring with the greatest tension that the forces allow.
 */
export function tensionWindow(
  model: ExtensionModel,
  affected: Dependences,
  limits: readonly Limit[],
): (tightest: ExtensionValues) => Window {
  const bounds = limits.filter(({ quantity }) => affected[quantity]);
  return (tightest) => {
    let [least, most]: Window = [0, tightest.initialTension];
    for (const limit of bounds) {
      const { tensionAt, risesAt } = affected[limit.quantity] as Dependence;
      const bound = boundOf(limit, tightest, model.material);
      const tension = tensionAt(bound, tightest, model);
      if (risesAt(bound) === (limit.side === "max")) most = tension < most ? tension : most;
      else least = tension > least ? tension : least;
    }
    return [least, most];
  };
}

/**
 * Returns a function that gives the best initial tension for the same argument. If no tension meets all limits, the
 * upper bounds on it are met.
 */
export function tensionChooser(
  model: ExtensionModel,
  affected: Dependences,
  limits: readonly Limit[],
  objectives: readonly Objective[],
): (tightest: ExtensionValues) => number {
  const windowOf = tensionWindow(model, affected, limits);
  const objective = objectives.find(({ quantity }) => affected[quantity]);
  const goal = objective && { objective, dependence: affected[objective.quantity] as Dependence };
  return (tightest) => {
    const [least, most] = windowOf(tightest);
    return Math.max(0, Math.min(most, Math.max(least, preferredTension(model, tightest, goal))));
  };
}
