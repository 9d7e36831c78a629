// The one statement on whether a spring can be ordered from these numbers.
import { describeVerdict } from "@springwright/formats";
import { describeWorstCase } from "@springwright/formats/internal";
import { quantities } from "@springwright/physics";
import { capitalized, descriptionOf } from "@springwright/problems/internal";
import { plainWords } from "../plain-words";
import { listed } from "./notes";
import type { Order } from "./order";

export interface OrderVerdict {
  /** Whether the spring passes, both as calculated and as printed. */
  ok: boolean;
  text: string;
  /** What the reader must know besides. */
  cautions: string[];
}

function remedyFor({ assessment }: Order): string {
  return descriptionOf(assessment.spring).fields.requirement.some(({ key }) => key === "production")
    ? "To get dimensions for an order, turn on production in the requirement, and design again."
    : "To get dimensions for an order, round them and check the rounded spring.";
}

function roundingFailure({ printed }: Order): string {
  const failed = printed.verdicts.flatMap((verdict) => verdict?.checks.filter(({ ok }) => !ok) ?? []);
  const names = [...new Set(failed.map(({ quantity }) => quantities[quantity].label.toLowerCase()))];
  const missed = names.length > 0 ? `fails on ${listed(names)}` : "fails";
  return `Do not order from these numbers: as they are printed here, this spring ${missed}.`;
}

/** `warningsAre` says where the reader finds the warnings. */
export function verdictOn(order: Order, warningsAre: string): OrderVerdict {
  const { assessment, printed, isCalculated } = order;
  const count = assessment.warnings.length;
  const warnings = count > 0 ? [`Read the ${count === 1 ? "warning" : `${count} warnings`} ${warningsAre}.`] : [];
  const verdict = capitalized(describeVerdict(assessment));
  if (!assessment.ok) return { ok: false, text: `${verdict}. Do not order this spring.`, cautions: warnings };

  const worstCase = describeWorstCase(assessment);
  const cautions = [
    ...(isCalculated ? [remedyFor(order)] : []),
    ...(worstCase ? [plainWords()(worstCase)] : []),
    ...warnings,
  ];
  if (printed.shortfall > 0)
    return {
      ok: false,
      text: roundingFailure(order),
      cautions: ["The exact spring passes, but it has no margin for rounding.", ...cautions],
    };
  const passes = worstCase ? `${verdict} at its nominal dimensions` : verdict;
  const text = isCalculated
    ? `${passes}, but the dimensions are calculated, and cannot be ordered as they stand.`
    : `${passes}.`;
  return { ok: true, text, cautions };
}
