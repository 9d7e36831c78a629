// The faults that a field's description is enough to find.
import { type Bounds, type MaterialChoice, wireSeries } from "@springwright/physics";
import { measure, say } from "../text/message";
import { ANY_MATERIAL, type Choice, type WireChoice } from "./base";
import type { FaultList, FieldPath } from "./faults";
import {
  alternativesOf,
  type FieldSpec,
  fieldsConcerning,
  isReplaced,
  type ListField,
  type NumberField,
  type TableField,
} from "./fields";
import { materialFaults } from "./material-faults";

export function boundsFaults(list: FaultList, path: FieldPath, { min, max }: Bounds): void {
  if (min === undefined && max === undefined) list.add(path, {}, "gives no limit. Give min, max or both.");
  const hasMin = list.notNegative([...path, "min"], min);
  if (list.positive([...path, "max"], max) && hasMin && min > max) {
    list.add([...path, "min"], min, "is above max. Swap them, or widen the range.");
  }
}

function pairFaults(list: FaultList, path: FieldPath, field: NumberField, values: readonly number[]): void {
  if (values.length !== 2) list.add(path, values, `is not two values. Give one, or [${field.mayBePair?.join(", ")}].`);
  else
    for (const [index, value] of values.entries())
      numberFaults(list, [...path, index], { ...field, mayBePair: undefined }, value ?? Number.NaN);
}

/** In °C. No spring metal can be used above this range, and its calculated moduli could become negative. */
const TEMPERATURES = { min: -273.15, max: 1000 };

function temperatureFault(list: FaultList, path: FieldPath, value: number): void {
  const { min, max } = TEMPERATURES;
  if (typeof value === "number" && value >= min && value <= max) return;
  list.add(
    path,
    value,
    say`is outside ${measure(min, "temperature")} to ${measure(max, "temperature")}. Check the number and its unit.`,
  );
}

function costFaults(list: FaultList, path: FieldPath, costs: number | Readonly<Record<string, number>>): void {
  if (typeof costs !== "object") list.positive(path, costs);
  else
    for (const [grade, cost] of Object.entries(costs)) {
      materialFaults(list, [...path, grade], grade);
      list.positive([...path, grade], cost);
    }
}

function numberFaults(list: FaultList, path: FieldPath, field: NumberField, value: number | Bounds): void {
  if (Array.isArray(value) && field.mayBePair) pairFaults(list, path, field, value);
  else if (typeof value === "object" && field.mayBeRange) boundsFaults(list, path, value);
  else if (field.dimension === "temperature") temperatureFault(list, path, value as number);
  else if (field.mayBeZero) list.notNegative(path, value as number);
  else list.positive(path, value as number);
}

function sizeListFaults(list: FaultList, path: FieldPath, sizes: readonly number[]): void {
  if (sizes.length === 0) list.add(path, sizes, "is empty. List at least one size.");
  for (const [index, size] of sizes.entries()) list.positive([...path, index], size);
}

function choiceFaults(list: FaultList, path: FieldPath, choice: Choice): void {
  if (typeof choice !== "object") list.positive(path, choice);
  else if ("length" in choice) sizeListFaults(list, path, choice);
  else if (choice.min === undefined || choice.max === undefined) {
    list.add(path, choice, "is open at one end. Give both min and max.");
  } else {
    if (list.positive([...path, "min"], choice.min)) boundsFaults(list, path, choice);
    list.positive([...path, "step"], choice.step);
  }
}

function materialListFaults(list: FaultList, path: FieldPath, choices: readonly MaterialChoice[]): void {
  if (choices.length === 0) list.add(path, choices, "is empty. List at least one grade.");
  for (const [index, choice] of choices.entries())
    if (choice !== ANY_MATERIAL) materialFaults(list, [...path, index], choice);
}

function wireFaults(list: FaultList, path: FieldPath, wires: NonNullable<WireChoice["wires"]>): void {
  if (typeof wires === "object") sizeListFaults(list, path, wires);
  else list.oneOf(path, wires, [...Object.keys(wireSeries), "continuous"]);
}

function listFaults(list: FaultList, path: FieldPath, { item, fields, most }: ListField, items: unknown): void {
  const form = `{${fields.map(({ key }) => `${key}: …`).join(", ")}}`;
  if (!Array.isArray(items)) list.add(path, items, `is not a list. Give [${form}].`);
  else if (items.length === 0) list.add(path, items, `is empty. List at least one ${item}.`);
  else if (items.length > most) list.add(path, undefined, `has ${items.length} items. Give at most ${most}.`);
  else
    for (const [index, own] of items.entries()) {
      if (typeof own === "object" && own !== null) fieldFaults(list, fields, own, [...path, index]);
      else list.add([...path, index], own, `is not a ${item}. Give ${form}.`);
    }
}

function tableFaults(list: FaultList, path: FieldPath, { columns, most }: TableField, rows: unknown): void {
  const form = `[${columns.map(({ name }) => name).join(", ")}]`;
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.length === 2 && row.every(Number.isFinite);
  if (!Array.isArray(rows)) list.add(path, rows, `is not a list of rows. Give [${form}, …].`);
  else if (rows.length > most) list.add(path, undefined, `has ${rows.length} rows. Give at most ${most}.`);
  else {
    const wrong = rows.findIndex((row) => !isRow(row));
    if (wrong >= 0) list.add([...path, wrong], rows[wrong], `is not two numbers. Give ${form}.`);
  }
}

/** Loads, limits and objectives are not checked here, because they depend on the rest of the input. */
export function valueFaults(list: FaultList, path: FieldPath, field: FieldSpec, value: never): void {
  if (field.kind === "number") numberFaults(list, path, field, value);
  else if (field.kind === "word") list.oneOf(path, value, Object.keys(field.words));
  else if (field.kind === "choice") choiceFaults(list, path, value);
  else if (field.kind === "section") fieldFaults(list, field.fields, value, path);
  else if (field.kind === "list") listFaults(list, path, field, value);
  else if (field.kind === "table") tableFaults(list, path, field, value);
  else if (field.kind === "wires") wireFaults(list, path, value);
  else if (field.kind === "materials" && Array.isArray(value)) materialListFaults(list, path, value);
  else if (field.kind === "materials" && value !== ANY_MATERIAL) materialFaults(list, path, value);
  else if (field.kind === "material") materialFaults(list, path, value);
  else if (field.kind === "costs") costFaults(list, path, value);
}

type Input = Readonly<Record<string, unknown>>;

function missingFault(list: FaultList, path: FieldPath, keys: readonly string[], input: Input): void {
  if (keys.some((key) => input[key] !== undefined)) return;
  list.add(path, undefined, `is missing. ${keys.length > 1 ? `Give one of ${keys.join(", ")}.` : "Add it."}`, keys);
}

/** What is missing from an input, and each value that is wrong by itself. */
export function fieldFaults(list: FaultList, fields: readonly FieldSpec[], input: object, base: FieldPath = []): void {
  for (const field of fieldsConcerning(input, fields)) {
    const value = (input as Input)[field.key];
    if (value !== undefined && value !== null) valueFaults(list, [...base, field.key], field, value as never);
    else if (field.required && !isReplaced(field, fields, input)) {
      const keys = alternativesOf(field, fields).map(({ key }) => key);
      missingFault(list, [...base, field.key], keys, { ...input, [field.key]: undefined });
    }
  }
}
