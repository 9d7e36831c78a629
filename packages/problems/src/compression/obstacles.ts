// What can stand in a requirement's way besides its limits: the wires on offer, and the room that its lengths leave.

import { resolveMaterial } from "@springwright/physics";
import { listOf } from "../common-faults";
import { sizeRange } from "../common-notes";
import { roundOutwards } from "../design/threshold";
import { measure, say } from "../message";
import type { Candidate, CompressionCase, CompressionRequirement, Objective } from "../model";
import type { Obstacle } from "../spring-type";
import { compressionLimits } from "./limits";
import { searchCompression } from "./search";
import { stockOf } from "./stock";

export function bestFor(
  requirement: CompressionRequirement,
  quantity: Objective["quantity"],
): Candidate<CompressionCase> | undefined {
  const objectives = [{ quantity, sense: "minimize" } as const];
  return searchCompression(requirement, { limits: compressionLimits(requirement), objectives, count: 1 })[0];
}

function wireConflicts(requirement: CompressionRequirement): Obstacle<CompressionRequirement>[] {
  if (requirement.wires === "continuous") return [];
  const noneMade = stockOf(requirement, [0, 0]).length === 0;
  const size = (
    bestFor({ ...requirement, wires: "din-2076" }, "mass") ?? bestFor({ ...requirement, wires: "us-standard" }, "mass")
  )?.spring.wireDiameter;
  if (size === undefined && !noneMade) return [];
  const ranges = listOf(requirement.material)
    .map(resolveMaterial)
    .flatMap((grade) => say`; ${grade.name} is made from ${sizeRange(grade)}`);
  const reason = noneMade ? say`None of the wires on offer exists${ranges}` : say`None of the wires on offer fits`;
  const message = size === undefined ? say`${reason}.` : say`${reason}: ${measure(size, "length")} wire would do.`;
  return [
    {
      conflict: { quantity: "wireDiameter", source: "user", suggested: size, message },
      change: size === undefined ? undefined : { wires: [size] },
    },
  ];
}

function lengthConflicts(requirement: CompressionRequirement): Obstacle<CompressionRequirement>[] {
  const { lengths, ...rest } = requirement;
  if (!lengths) return [];
  const stroke = lengths[0] - lengths[1];
  const shortest = bestFor({ ...rest, stroke }, "workingLength")?.values.workingLength;
  if (!shortest || shortest < lengths[1]) return [];
  const working = roundOutwards(shortest * (1 + 1e-6), "up");
  const change = { lengths: [working + stroke, working] as const };
  if (!bestFor({ ...rest, ...change }, "mass")) return [];
  const [was, needed] = [measure(lengths[1], "length"), { ...measure(working, "length"), round: "up" as const }];
  const message = say`Working length ${was} is too short: ${needed} would do, with the same stroke.`;
  return [{ conflict: { quantity: "workingLength", source: "user", suggested: working, message }, change }];
}

export const compressionObstacles = (requirement: CompressionRequirement): Obstacle<CompressionRequirement>[] => [
  ...wireConflicts(requirement),
  ...lengthConflicts(requirement),
];
