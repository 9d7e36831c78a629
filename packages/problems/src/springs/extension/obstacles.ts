// The causes of a conflict that only an extension spring has: its initial tension, and its hooks.
import { roundOutwards } from "../../design/conflicts/nearest";
import type { Conflict } from "../../design/results";
import { measure, say } from "../../design/text/message";
import type { TrySearch } from "../spring-type";
import type { ExtensionCase, ExtensionRequirement } from "./input";
import { extensionLimits } from "./limits";

type TryWith = TrySearch<ExtensionCase, ExtensionRequirement>;

/** Even the least initial tension that can be wound may be more than a small installed force. */
function preloadObstacles(requirement: ExtensionRequirement, tryWith: TryWith): Conflict[] {
  const [installed, working] = requirement.forces;
  if (installed === 0) return [];
  const limits = extensionLimits(requirement);
  const slack = limits.filter(({ quantity, side }) => quantity !== "initialStress" || side !== "min");
  if (!tryWith(requirement, undefined, slack)) return [];
  for (let raised = 1.25 * installed; raised < working; raised *= 1.25) {
    const suggested = roundOutwards(raised, "up");
    const change = { forces: [suggested, working] as const };
    if (suggested >= working || !tryWith({ ...requirement, ...change })) continue;
    const message = say`Installed force ${measure(installed, "force")} leaves too little initial tension to wind: ${measure(suggested, "force")} would do.`;
    return [{ quantity: "installedForce", source: "user", suggested, change, message }];
  }
  return [];
}

/** Other ends make a spring shorter or longer, with the same body. */
function hookObstacles(requirement: ExtensionRequirement, tryWith: TryWith): Conflict[] {
  if (requirement.hookHeight !== undefined) return [];
  const others = requirement.lengths ? (["extended-hook", "half-loop"] as const) : (["half-loop"] as const);
  const ends = others.find((other) => other !== requirement.ends && tryWith({ ...requirement, ends: other }));
  if (!ends) return [];
  const message = say`The hooks are too ${ends === "half-loop" ? "long" : "short"}. With ends: ${ends}, a spring exists.`;
  return [{ quantity: "hookHeight", source: "user", change: { ends }, message }];
}

export const extensionObstacles = (requirement: ExtensionRequirement, tryWith: TryWith): Conflict[] => [
  ...preloadObstacles(requirement, tryWith),
  ...hookObstacles(requirement, tryWith),
];
