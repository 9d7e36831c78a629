// Short texts about a stand-in (a listed spring that could replace the user's own), for a table.
import type { StandIn } from "@springwright/problems";
import { describeVerdict } from "./result-text";

/** A share as a signed percentage, such as `+3.2%`; a dash where there is none. */
export function formatDifference(share: number | null): string {
  if (share === null) return "–";
  const percent = Number((100 * share).toFixed(Math.abs(share) < 1 ? 1 : 0));
  return `${percent > 0 ? "+" : ""}${percent}%`;
}

/** Whether a stand-in fits the same bore and rod and has the same hand, and if not, why. */
export function describeFit({
  fitsBore,
  fitsRod,
  isOtherHand,
}: Pick<StandIn<unknown>, "fitsBore" | "fitsRod" | "isOtherHand">): string {
  const misfits = [!fitsBore && "too wide", !fitsRod && "too narrow inside", isOtherHand && "other hand"];
  return misfits.filter(Boolean).join(", ") || "fits";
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
