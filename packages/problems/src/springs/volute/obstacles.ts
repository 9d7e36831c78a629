import { LEAST_BLADE_ASPECT } from "@springwright/physics";
import { leastMass } from "../../design/objectives";
import type { Conflict } from "../../design/results";
import { measure, say } from "../../design/text/message";
import type { TrySearch } from "../spring-type";
import { extentOf, isList } from "./choices";
import type { VoluteCase, VoluteRequirement } from "./input";

type TryWith = TrySearch<VoluteCase, VoluteRequirement>;

/** How many times thinner or thicker than those on offer a strip is sought. */
const STRIP_REACH = 4;

/** A strip thickness that is not on offer and gives a spring, rounded as coarsely as possible. */
function stripObstacles(requirement: VoluteRequirement, tryWith: TryWith): Conflict[] {
  const offered = requirement.bladeThickness;
  const { min, max } = extentOf(offered);
  const anyStrip = { ...requirement, bladeThickness: { min: min / STRIP_REACH, max: max * STRIP_REACH } };
  const lightest = tryWith(anyStrip, leastMass)?.values.bladeThickness;
  if (!lightest) return [];
  const size = [0.5e-3, 0.1e-3, 0.01e-3]
    .flatMap((step) => [Math.ceil, Math.floor].map((round) => Number((round(lightest / step) * step).toPrecision(12))))
    .find((bladeThickness) => bladeThickness > 0 && tryWith({ ...requirement, bladeThickness }));
  if (!size) return [];
  const change = { bladeThickness: isList(offered) ? [...offered, size] : size };
  const message = say`No blade thickness that is given fits: ${measure(size, "length")} strip would do.`;
  return [{ quantity: "bladeThickness", source: "user", suggested: size, change, message }];
}

function bladeObstacles(requirement: VoluteRequirement, tryWith: TryWith): Conflict[] {
  if (tryWith({ ...requirement, forces: undefined }, undefined, [])) return [];
  const message = say`No blade in the ranges given is both narrower than the free length and ${LEAST_BLADE_ASPECT} times as wide as it is thick.`;
  return [{ quantity: "bladeWidth", source: "user", message }];
}

export const voluteObstacles = (requirement: VoluteRequirement, tryWith: TryWith): Conflict[] => [
  ...bladeObstacles(requirement, tryWith),
  ...stripObstacles(requirement, tryWith),
];
