// The tables of the data sheet's first page.
import { formatMeasure } from "@springwright/formats";
import { testLoadRow } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import { capitalized, descriptionOf, type ListField, testLoadsOf } from "@springwright/problems/internal";
import type { Figure } from "../order/figures";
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

function figureRow(order: Order, { path, label, dimension, value }: Figure): string[] {
  const isQuantity = path.length === 1 && path[0] in order.values;
  const tolerance = isQuantity ? toleranceCell(order, path[0] as Quantity) : OPEN_TOLERANCE;
  return [label, order.text(value, dimension), tolerance];
}

/** The other forms of the dimensions, and what else helps to quote. The drawing has the pitch. */
function derivedQuantities({ assessment, values, printed }: Order): Quantity[] {
  const { fields, keyDimensions, quantities: all } = descriptionOf(assessment.spring);
  const keys = [...fields.spring, ...fields.requirement]
    .filter(({ group }) => group === "geometry" || group === "making")
    .map(({ key }) => key);
  const wanted = [...keys, ...keyDimensions, "outerDiameter", "bodyLength", "solidLength", "rate", "mass"];
  return all.filter(
    (name) =>
      wanted.includes(name) &&
      name !== "pitch" &&
      typeof values[name] === "number" &&
      !printed.dimensions.some(({ path }) => path[0] === name),
  );
}

export function dimensionsBlock(order: Order): Block {
  const { printed } = order;
  const defining = printed.dimensions.filter(({ path }) => path.length < 3).map((figure) => figureRow(order, figure));
  const derived = derivedQuantities(order).map((name) => [
    quantities[name].label,
    order.quantityText(name),
    toleranceCell(order, name),
  ]);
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

export function testLoadsBlock(order: Order): Block {
  const { assessment, values, units, testedStates: tested } = order;
  const { spring } = assessment;
  const { loading } = descriptionOf(spring);
  const { load, position } = loading;
  const cold = testLoadRow({ spring, values }, tested, units);
  const rows = tested.map((state, index) => [
    state.label,
    order.quantityText(state.position as Quantity),
    order.quantityText(state.load as Quantity),
    ...(cold ? [cold.cells[index]] : []),
    toleranceCell(order, state.load as Quantity, testLoadsOf(spring)?.factor),
  ]);
  const warm = cold && formatMeasure({ value: Number(spring.temperature), dimension: "temperature" }, units);
  const loadHeadings = cold ? [`${load.label} in service, at ${warm}`, cold.label] : [load.label];
  const headings = ["State", `Test ${position.label.toLowerCase()}`, ...loadHeadings, "Tolerance"];
  return {
    heading: "Test loads",
    table: { headings, rows: rows.length > 0 ? rows : [["Working", ...headings.slice(1).map(() => BLANK)]] },
    caption: loading.free
      ? undefined
      : `Each ${position.label.toLowerCase()} is measured from the free position, as drawn.`,
  };
}
