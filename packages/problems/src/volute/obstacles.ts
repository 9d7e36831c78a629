import { LEAST_BLADE_ASPECT } from "@springwright/physics";
import { measure, say } from "../message";
import type { Conflict, VoluteRequirement } from "../model";
import type { Impasse, Obstacle } from "../spring-type";
import { voluteLimits } from "./limits";
import { searchVolute } from "./search";

export function voluteObstacles(requirement: VoluteRequirement): Obstacle<VoluteRequirement>[] {
  if (searchVolute(requirement, { limits: [], objectives: [], count: 1 }).length > 0) return [];
  const message = say`No blade in the ranges given is both narrower than the free length and ${LEAST_BLADE_ASPECT} times as wide as it is thick.`;
  return [{ conflict: { quantity: "bladeWidth", source: "user", message } }];
}

export function voluteAdvice(requirement: VoluteRequirement, { involved, stuck }: Impasse): Conflict[] {
  if (!requirement.forces || !(stuck || involved.includes("solidForce"))) return [];
  const limits = voluteLimits(requirement).filter(({ quantity, side }) => quantity !== "solidForce" || side === "max");
  const [strongest] = searchVolute(requirement, {
    limits,
    objectives: [{ quantity: "solidForce", sense: "maximize" }],
    count: 1,
  });
  const reached = strongest?.values.solidForce;
  if (!reached || reached >= requirement.forces[1]) return [];
  const most = { ...measure(reached, "force"), round: "down" as const };
  const message = say`Working force ${measure(requirement.forces[1], "force")} is too large: the strongest spring in these ranges goes solid at ${most}.`;
  return [{ quantity: "workingForce", source: "user", message }];
}
