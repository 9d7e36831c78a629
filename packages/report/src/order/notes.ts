// The sentences that go with the numbers of an order, on the data sheet and on the drawing.
import { describeTolerances, testLoadRow } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import { descriptionOf, testLoadsOf } from "@springwright/problems/internal";
import { limitedDimensions, limitTexts } from "./limits";
import type { Order } from "./order";

export const listed = (names: readonly string[]): string => new Intl.ListFormat("en-GB").format(names);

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
export function testLoadNotes(order: Order): string[] {
  const { assessment, values, units, testedStates } = order;
  const { spring } = assessment;
  const [cold, test] = [testLoadRow({ spring, values }, testedStates, units), testLoadsOf(spring)];
  if (!cold || !test || testedStates.length === 0) return [];
  const { dimension } = descriptionOf(spring).loading.load;
  const loads = testedStates.map(({ label, load }, index) => {
    const tolerance = order.toleranceOf(load as Quantity);
    const range = tolerance === undefined ? "" : ` ${order.toleranceText(test.factor * tolerance, dimension)}`;
    return `${label.toLowerCase()} ${cold.cells[index]}${range}`;
  });
  return [`${cold.label}: ${loads.join(", ")}.`];
}

/** For a drawing, which has no table to hold the limits. */
export function limitNotes(order: Order): string[] {
  const limits = [...limitedDimensions(order), ...order.testedStates.map(({ load }) => load as Quantity)]
    .map((name) => [quantities[name].label.toLowerCase(), limitTexts(order, name).join(", ")])
    .filter(([, text]) => text);
  return limits.length > 0 ? [`Limits: ${limits.map((limit) => limit.join(" ")).join("; ")}.`] : [];
}

export function referenceNote(order: Order): string {
  const names = order.adjustable.map((quantity) => `the ${quantities[quantity].label.toLowerCase()}`);
  const freedom = names.length > 0 ? ` The maker may change ${listed(names)} to meet the test loads.` : "";
  const limits = limitNotes(order).length > 0 ? " Each min. and max. holds, whatever the tolerance." : "";
  return `Values in parentheses are for reference only.${freedom}${limits}`;
}
