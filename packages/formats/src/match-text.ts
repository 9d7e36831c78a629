// Short texts about a stand-in (a listed spring that could replace the user's own), for a table.
import type { StandIn } from "@springwright/problems";
import { describeVerdict } from "./result-text";

/** A share as a signed percentage, such as `+3.2%`; a dash where there is none. */
export function formatDifference(share: number | null): string {
  if (share === null) return "–";
  const percent = Number((100 * share).toFixed(Math.abs(share) < 1 ? 1 : 0));
  return `${percent > 0 ? "+" : ""}${percent}%`;
}

/** Whether a stand-in fits the same bore and rod, and if not, why. */
export function describeFit({ fitsBore, fitsRod }: Pick<StandIn<unknown>, "fitsBore" | "fitsRod">): string {
  if (fitsBore) return fitsRod ? "fits" : "not on the rod";
  return fitsRod ? "not in the bore" : "neither bore nor rod";
}

const obstacles: Record<NonNullable<StandIn<unknown>["obstacle"]>, string> = {
  loose: "LOOSE",
  "short-travel": "TOO LITTLE TRAVEL",
  "not-checked": "NOT CHECKED: no data for its material",
};

/** Whether a stand-in passes in place of the original spring. */
export function describeStandIn({ obstacle, assessment }: Pick<StandIn<unknown>, "obstacle" | "assessment">): string {
  if (obstacle) return obstacles[obstacle];
  return assessment.ok ? "ok" : describeVerdict(assessment);
}
