// One row of a stock list, from cells to a spring. It is completed just as a spring file is.
import type { MaterialChoice } from "@springwright/physics";
import type { AnySpring, AnyTypeName, Fault } from "@springwright/problems";
import {
  alternativesOf,
  completeSpring,
  DEFAULT_TYPE,
  descriptions,
  looksUnconverted,
  merged,
} from "@springwright/problems/internal";
import { choices, peek } from "../choices";
import { type FileProblem, quote, Unreadable } from "../file-error";
import { formatMessage } from "../units/display";
import { readMeasure } from "../units/measure";
import type { NumberStyle } from "../units/number";
import { bareScale, type UnitSystem } from "../units/units";
import type { Column } from "./layout";
import { dependsOnSystem, endsInInches, isBareNumber } from "./list-units";
import { type OrderColumns, orderDetailsIn } from "./order-columns";
import { isBlank } from "./values";
import type { ListWords } from "./words";

/** What holds for every row. */
export interface RowContext {
  type: AnyTypeName;
  columns: readonly Column[];
  order: OrderColumns;
  words: ListWords;
  style: NumberStyle;
  units: UnitSystem;
  /** Nothing says that bare numbers are metric. */
  isDefault: boolean;
  /** The values for a row that gives none. */
  fallback: { material?: MaterialChoice; ends?: string; rules?: string };
}

/** One thing wrong with a row. `isRepeated` marks one that the list's own `problems` report once, with a count. */
export type RowProblem = FileProblem & { isRepeated?: boolean };

/** A row's spring, or everything wrong with the row. */
export type RowResult =
  { spring: AnySpring; warning?: string; problems?: undefined } | { spring?: undefined; problems: RowProblem[] };

type Given = Record<string, unknown>;

function problemAt({ heading, index }: Column, cells: readonly string[], line: number, problem: string): FileProblem {
  const text = cells[index];
  if (!text) return { line, field: heading, message: "is empty. Fill it in." };
  return { line, field: heading, message: `${quote(text)} ${isBlank(text) ? "gives no value. Fill it in." : problem}` };
}

/** The default values for a row, without those that this type of spring cannot have. */
export function fallbackFor(type: AnyTypeName, values: RowContext["fallback"]): RowContext["fallback"] {
  const applies = ([key, value]: [string, unknown]): boolean => {
    const field = descriptions[type].fields.spring.find((own) => own.key === key);
    return value !== undefined && field !== undefined && (field.kind !== "word" || String(value) in field.words);
  };
  return Object.fromEntries(Object.entries(values).filter(applies));
}

export class RowReader {
  private readonly unitsColumn?: Column;
  private readonly shared: Given;

  constructor(private readonly context: RowContext) {
    const { type, columns, fallback } = context;
    this.unitsColumn = columns.find(({ key }) => key === "units");
    this.shared = {
      ...(type !== DEFAULT_TYPE && { type }),
      ...fallback,
    };
  }

  read(cells: readonly string[], line: number): RowResult {
    const units = peek(this.unitsColumn && cells[this.unitsColumn.index], choices.units, this.context.units);
    const given: Given = merged(this.shared, orderDetailsIn(cells, this.context.order));
    const problems: RowProblem[] = [];
    for (const column of this.context.columns) {
      if (isBlank(cells[column.index])) continue;
      const value = this.readCell(column, cells[column.index], units);
      const { key, section } = column;
      if (value instanceof Unreadable)
        problems.push({ ...problemAt(column, cells, line, value.problem), ...(column.words && { isRepeated: true }) });
      else if (section) given[section] = { ...(given[section] as Given | undefined), [key]: value };
      else if (column !== this.unitsColumn) given[key] = value;
    }
    const unclear = this.bareBesideInches(cells);
    if (unclear)
      problems.push(
        problemAt(
          unclear,
          cells,
          line,
          "has no unit, in a row that is in inches. Add one, or give the units of such numbers (--units).",
        ),
      );
    if (problems.length > 0) return { problems };

    if (looksUnconverted("spring", given)) given.unitsChecked = true;
    const { spring, faults, warnings } = completeSpring(given);
    const located = (fault: Fault): FileProblem =>
      problemAt(this.columnOf(fault), cells, line, formatMessage(fault.problem, units));
    if (faults.length > 0) return { problems: faults.map(located) };
    return { spring, warning: warnings.map((warning) => formatMessage(warning, units)).join(" ") || undefined };
  }

  /** In a metric list, a row whose lengths are all in inches may have its forces in pounds. */
  private bareBesideInches(cells: readonly string[]): Column | undefined {
    const { columns, isDefault } = this.context;
    if (!isDefault || (this.unitsColumn && cells[this.unitsColumn.index])) return undefined;
    const isMetric = ({ dimension, index }: Column): boolean =>
      dimension === "length" && !isBlank(cells[index]) && !endsInInches(cells[index]);
    if (columns.some(isMetric)) return undefined;
    return columns.find(
      (column) => column.unit === undefined && dependsOnSystem(column) && isBareNumber(cells[column.index]),
    );
  }

  private readCell({ index, words, dimension, unit, zero = 0 }: Column, text: string, units: UnitSystem): unknown {
    if (words) return this.context.words.meanings.get(index)?.get(text);
    const bare = unit === undefined ? bareScale(dimension, units) : { size: unit, zero };
    return readMeasure(text, dimension, bare, this.context.style);
  }

  /** The column that a fault is about, or that would give what is missing. */
  private columnOf({ path }: Fault): Column {
    const { columns, type } = this.context;
    const fields = descriptions[type].fields.spring;
    const field = fields.find(({ key }) => key === path[0]);
    const keys = [path.at(-1), path[0], ...(field ? alternativesOf(field, fields).map(({ key }) => key) : [])];
    return keys.flatMap((key) => columns.filter((column) => column.key === key))[0] ?? columns[0];
  }
}
