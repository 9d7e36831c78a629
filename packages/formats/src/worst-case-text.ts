// What the tolerances do to a spring that passes.
import { quantities } from "@springwright/physics";
import type { AnySpring, Assessment, Check } from "@springwright/problems";
import { cornerLimitOf, descriptionOf, productionOf } from "@springwright/problems/internal";
import { brokenBounds } from "./check-text";

/** A tolerance over this share of the installed load leaves little of that load to rely on. */
const WIDE_TOLERANCE = 0.5;

const namesOf = (checks: readonly Check[]): string =>
  checks.map(({ quantity }) => quantities[quantity].label.toLowerCase()).join(", ");

/** Whether the worst value breaks a bound that `production` would hold for the whole batch. */
function productionWouldHelp(check: Check): boolean {
  const { quantity, source, worst } = check;
  return (["min", "max"] as const).some((side) => {
    const bound = check[side];
    const held = bound !== undefined && cornerLimitOf({ quantity, side, source, bound });
    return held && brokenBounds(worst, { [side]: held.bound }).length > 0;
  });
}

/**
 * Whether the worst value is beyond a limit that holds for the nominal spring only. The check on the free angle only asks
 * whether the coils agree with it, and its tolerance is ordered separately.
 */
export const isBeyondAtWorst = (check: Check): boolean =>
  !check.worstLimit && check.quantity !== "freeAngle" && brokenBounds(check.worst, check).length > 0;

function brokenLimitSentences({ checks, spring }: Assessment<AnySpring>): string[] {
  const broken = checks.filter(isBeyondAtWorst);
  const avoidable = productionOf(spring) ? [] : broken.filter(productionWouldHelp);
  const nominal = broken.filter((check) => !avoidable.includes(check));
  return [
    avoidable.length > 0 &&
      `A spring at the edge of its tolerances would break the limits on: ${namesOf(avoidable)}. To allow for the tolerances, add production: true.`,
    nominal.length > 0 &&
      `The worst case is beyond the limits on: ${namesOf(nominal)}. That is allowed, because these limits are for the nominal spring only.`,
  ].filter((sentence) => sentence !== false);
}

function wideToleranceSentences({ spring, values, tolerances }: Assessment<AnySpring>): string[] {
  const [installed] = descriptionOf(spring).loading.load.states;
  const load = values[installed];
  const share = load && tolerances ? Number(tolerances[installed as keyof typeof tolerances]) / load : 0;
  if (!(share > WIDE_TOLERANCE)) return [];
  const name = quantities[installed].label.toLowerCase();
  return [
    `The tolerance on the ${name} is ±${Math.round(100 * share)}%, so some springs of a batch may have little or no preload.`,
  ];
}

/** For a spring that passes: the limits that the edge of its tolerances breaks, and a preload that may be lost. */
export function describeWorstCase(assessment: Assessment<AnySpring>): string | undefined {
  if (!assessment.ok) return undefined;
  return [...brokenLimitSentences(assessment), ...wideToleranceSentences(assessment)].join(" ") || undefined;
}
