// The sentences that go with the numbers of an order, on the data sheet and on the drawing.
import { describeTolerances, testLoadRow } from "@springwright/formats/internal";
import { quantities } from "@springwright/physics";
import { descriptionOf } from "@springwright/problems/internal";
import type { Order } from "./order";

const listed = (names: readonly string[]): string => new Intl.ListFormat("en-GB").format(names);

/** Why a spring that passes must not be ordered from these numbers. */
export function cautionsOn(order: Order): string[] {
  const { assessment, printed } = order;
  const { fields } = descriptionOf(assessment.spring);
  const remedy = fields.requirement.some(({ key }) => key === "production")
    ? "To get dimensions for an order, turn on production in the requirement, and design again."
    : "To get dimensions for an order, round them and check the rounded spring.";
  const failed = printed.verdicts.flatMap((verdict) => verdict?.checks.filter(({ ok }) => !ok) ?? []);
  const names = [...new Set(failed.map(({ quantity }) => quantities[quantity].label.toLowerCase()))];
  const missed = names.length > 0 ? `fails on ${listed(names)}` : "fails";
  return [
    ...(order.isCalculated ? [`These dimensions are calculated, and cannot be ordered as they stand. ${remedy}`] : []),
    ...(assessment.ok && printed.shortfall > 0
      ? [`With its numbers rounded as they are printed here, this spring ${missed}, because it has no margin.`]
      : []),
  ];
}

export function toleranceNote({ assessment: { tolerances, toleranceStandard } }: Order): string {
  if (!tolerances || !toleranceStandard)
    return "No standard gives tolerances for this type of spring: agree them with the maker.";
  const scope = toleranceStandard.coversSpring ? "" : " They are estimates, because this spring is outside its scope.";
  return `Tolerances to ${toleranceStandard.name}, grade ${tolerances.grade}.${scope}`;
}

/** The tolerances that are not on a dimension, such as the squareness. */
export const shapeTolerances = ({ assessment: { tolerances }, units }: Order): { label: string; text: string }[] =>
  (tolerances ? describeTolerances(tolerances, units) : []).filter(({ name }) => !(name in quantities));

export const shapeNotes = (order: Order): string[] =>
  shapeTolerances(order).map(({ label, text }) => `${label} ${text}.`);

/** The loads on the test bench, where they differ from those in service. */
export function testLoadNotes({ assessment: { spring }, values, units, testedStates }: Order): string[] {
  const cold = testLoadRow({ spring, values }, testedStates, units);
  if (!cold || testedStates.length === 0) return [];
  const loads = testedStates.map(({ label }, index) => `${label.toLowerCase()} ${cold.cells[index]}`);
  return [`${cold.label}: ${loads.join(", ")}.`];
}

export function referenceNote({ adjustable }: Order): string {
  const names = adjustable.map((quantity) => `the ${quantities[quantity].label.toLowerCase()}`);
  const freedom = names.length > 0 ? ` The maker may change ${listed(names)} to meet the test loads.` : "";
  return `Values in parentheses are for reference only.${freedom}`;
}
