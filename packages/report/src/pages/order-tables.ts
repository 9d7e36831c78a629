// The tables of the data sheet's first page.
import { formatMeasure, formatQuantity } from "@springwright/formats";
import { testLoadRow } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import { capitalized, descriptionOf, type ListField, testLoadsOf } from "@springwright/problems/internal";
import { progressionOf } from "../order/curve";
import type { Figure } from "../order/figures";
import { limitedDimensions, limitTexts } from "../order/limits";
import { shapeTolerances } from "../order/notes";
import type { Order } from "../order/order";
import type { Block } from "./page";

/** A line to write on. */
export const BLANK = "____________";

/** A blank to fill in, where no standard gives a tolerance. */
const OPEN_TOLERANCE = "± ________";

const REFERENCE = "for reference";

function toleranceCell(order: Order, quantity: Quantity, factor = 1): string {
  if (order.isReference(quantity)) return REFERENCE;
  const tolerance = order.toleranceOf(quantity);
  if (tolerance !== undefined) return order.toleranceText(factor * tolerance, quantities[quantity].dimension);
  return OPEN_TOLERANCE;
}

/** The tolerance and the user's limits. A value that has a limit is not only for reference. */
function rangeCell(order: Order, quantity: Quantity): string {
  const [tolerance, limits] = [toleranceCell(order, quantity), limitTexts(order, quantity)];
  return (tolerance === REFERENCE && limits.length > 0 ? limits : [tolerance, ...limits]).join(
    limits.length > 1 ? ",\n" : ", ",
  );
}

/** Where a quantity's own label leaves a maker in doubt. */
const plainerLabels: Partial<Record<Quantity, string>> = {
  innerRadius: "Inner radius, mid-strip",
  outerRadius: "Outer radius, mid-strip",
};

function figureRow(order: Order, { path, label, dimension, value }: Figure): string[] {
  const text = order.text(value, dimension);
  if (path.length > 1 || !(path[0] in order.values)) return [label, text, OPEN_TOLERANCE];
  const quantity = path[0] as Quantity;
  return [plainerLabels[quantity] ?? label, text, rangeCell(order, quantity)];
}

const helpToQuote: readonly Quantity[] = [
  "outerDiameter",
  "innerDiameter",
  "bodyLength",
  "solidLength",
  "rate",
  "mass",
];

/** The other forms of the dimensions, what else helps to quote, and what has a limit. The drawing has the pitch. */
function derivedQuantities(order: Order): Quantity[] {
  const { assessment, values, printed } = order;
  const { fields, keyDimensions, quantities: all } = descriptionOf(assessment.spring);
  const keys = [...fields.spring, ...fields.requirement]
    .filter(({ group, key }) => (group === "geometry" || group === "making") && key !== "pitch")
    .map(({ key }) => key);
  const wanted = [...keys, ...keyDimensions, ...helpToQuote, ...limitedDimensions(order)];
  return all.filter(
    (name) =>
      wanted.includes(name) &&
      typeof values[name] === "number" &&
      !printed.dimensions.some(({ path }) => path[0] === name),
  );
}

function derivedRows(order: Order, name: Quantity): string[][] {
  const progression = name === "rate" && progressionOf(order);
  if (!progression)
    return [[plainerLabels[name] ?? quantities[name].label, order.quantityText(name), rangeCell(order, name)]];
  return progression.rates.map(({ label, rate }, index) =>
    index === 0
      ? [label, order.quantityText(name), rangeCell(order, name)]
      : [label, formatQuantity(name, rate, order.units), REFERENCE],
  );
}

export function dimensionsBlock(order: Order): Block {
  const { printed } = order;
  const defining = printed.dimensions.filter(({ path }) => path.length < 3).map((figure) => figureRow(order, figure));
  const derived = derivedQuantities(order).flatMap((name) => derivedRows(order, name));
  const ofShape = shapeTolerances(order).map(({ label, text }) => [label, "", text]);
  const rows = [...defining, ...derived, ...ofShape];
  const mandatory = rows.filter((row) => row[2] !== REFERENCE);
  return {
    heading: "Dimensions",
    table: {
      headings: ["Dimension", "Nominal", "Tolerance"],
      rows: [...mandatory, ...rows.filter((row) => !mandatory.includes(row))],
    },
  };
}

function itemsBlock(order: Order, { key, label, item, fields }: ListField): Block[] {
  const figures = order.printed.dimensions.filter(({ path }) => path[0] === key);
  const columns = fields.filter((field) => figures.some(({ path }) => path[2] === field.key));
  const cell = (index: unknown, column: string): string =>
    figures
      .filter(({ path }) => path[1] === index && path[2] === column)
      .map(({ value, dimension }) => order.text(value, dimension))
      .join(" to ");
  const rows = [...new Set(figures.map(({ path }) => path[1]))].map((index) => [
    `${capitalized(item)} ${Number(index) + 1}`,
    ...columns.map((column) => cell(index, column.key) || "–"),
  ]);
  const headings = ["", ...columns.map((column) => column.label)];
  return rows.length > 0 ? [{ heading: label, table: { headings, rows } }] : [];
}

/** A table for each list of dimensions, such as the sections of a spring whose pitch varies. */
export const listBlocks = (order: Order): Block[] =>
  descriptionOf(order.assessment.spring).fields.spring.flatMap((field) =>
    field.kind === "list" ? itemsBlock(order, field) : [],
  );

/** A row of the test loads. `load` is in SI and in service, and puts the rows in order. */
interface TestRow {
  load: number;
  cells: string[];
}

function stateRows(order: Order): TestRow[] {
  const { assessment, values, units, testedStates } = order;
  const { spring } = assessment;
  const cold = testLoadRow({ spring, values }, testedStates, units);
  return testedStates.map((state, index) => {
    const load = state.load as Quantity;
    const inService = [order.quantityText(load), rangeCell(order, load)];
    const onBench = cold ? [cold.cells[index], toleranceCell(order, load, testLoadsOf(spring)?.factor)] : [];
    const position = order.quantityText(state.position as Quantity);
    return { load: Number(values[load]), cells: [state.label, position, ...inService, ...onBench] };
  });
}

/** Two loads do not show where the rate changes, so each transition is tested too. */
function transitionRows(order: Order): TestRow[] {
  const test = testLoadsOf(order.assessment.spring);
  const loadCells = (force: number): string[] => [
    formatQuantity("firstContactForce", force, order.units),
    OPEN_TOLERANCE,
  ];
  return (progressionOf(order)?.transitions ?? []).map(({ label, length, force }) => ({
    load: force,
    cells: [label, order.text(length, "length"), ...loadCells(force), ...(test ? loadCells(test.factor * force) : [])],
  }));
}

function loadHeadings({ assessment: { spring }, units }: Order): string[] {
  const { label } = descriptionOf(spring).loading.load;
  const test = testLoadsOf(spring);
  if (!test) return [label, "Tolerance"];
  const [warm, cold] = [Number(spring.temperature), test.temperature].map((value) =>
    formatMeasure({ value, dimension: "temperature" }, units),
  );
  return [
    `${label} in service, at ${warm}`,
    `Tolerance at ${warm}`,
    `Test ${label.toLowerCase()} at ${cold}`,
    `Tolerance at ${cold}`,
  ];
}

export function testLoadsBlock(order: Order): Block {
  const { position, free } = descriptionOf(order.assessment.spring).loading;
  const headings = ["State", `Test ${position.label.toLowerCase()}`, ...loadHeadings(order)];
  const states = stateRows(order);
  const blank: TestRow = { load: Number.MAX_VALUE, cells: ["Working", ...headings.slice(1).map(() => BLANK)] };
  const rows = [...(states.length > 0 ? states : [blank]), ...transitionRows(order)].sort((a, b) => a.load - b.load);
  return {
    heading: "Test loads",
    table: { headings, rows: rows.map(({ cells }) => cells) },
    caption: free ? undefined : `Each ${position.label.toLowerCase()} is measured from the free position, as drawn.`,
  };
}
