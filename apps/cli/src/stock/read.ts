import {
  describeProblem,
  readStockList,
  type StockList,
  type StockListOptions,
  type StockRow,
  type UnitSystem,
} from "@springwright/formats";
import { type ListedSpring, listDefaultsFor } from "@springwright/formats/internal";
import type { AnyRequirement, AnySpring } from "@springwright/problems";
import { type InputKind, typeNameOf } from "@springwright/problems/internal";
import { UsageError } from "../errors";
import type { InputFlags, OutputOptions } from "../options";
import { note } from "../terminal";
import type { ListFlags } from "./flags";
import { readListInput } from "./input";

/** Reads a stock list, says how, and reports each word that it does not know. */
export function readList(text: string, options: StockListOptions & { file: string }): StockList<AnySpring> {
  const list = readStockList<AnySpring>(text, options);
  for (const assumption of list.assumptions) note(`${options.file}: ${assumption}`);
  for (const problem of list.problems) note(describeProblem(options.file, problem));
  return list;
}

/** What is wrong with a row, except what `readList` has already reported. */
export const rowProblemTexts = ({ problems = [] }: StockRow<AnySpring>, file: string): string[] =>
  problems.filter(({ isRepeated }) => !isRepeated).map((problem) => describeProblem(file, problem));

export interface OpenList {
  list: StockList<AnySpring>;
  file: string;
  /** A built-in series has no file to look a line up in, and a line is easily taken for a dash number. */
  isSeries?: boolean;
}

/** Opens the list of `--from`. Values that its rows do not give are taken from the requirement or the spring. */
export async function openListFor(
  input: AnyRequirement | AnySpring,
  kind: InputKind,
  path: string,
  flags: InputFlags & ListFlags & OutputOptions,
  usualUnits: UnitSystem,
): Promise<OpenList> {
  const type = typeNameOf(input);
  const { text, file, isSeries } = await readListInput(path, flags, type);
  const list = readList(text, {
    file,
    units: flags.units,
    ...listDefaultsFor(input, usualUnits),
    columns: flags.column,
    materialMap: flags.materialMap,
  });
  if (list.type === type) return { list, file, isSeries };
  const wanted = kind === "spring" ? `the spring is of type ${type}` : `the requirement is for ${type} springs`;
  throw new UsageError(`${file} lists ${list.type} springs, but ${wanted}. Use another list.`);
}

/** The rows that can be read. The others are reported on stderr. */
export function* readableRows(list: StockList<AnySpring>, file: string): Generator<ListedSpring> {
  for (const row of list.rows()) {
    if (row.spring) yield row;
    else for (const text of rowProblemTexts(row, file)) note(text);
  }
}

export const carriedJson = (
  { carriedHeadings }: StockList<AnySpring>,
  carried: readonly string[],
): Record<string, string> => Object.fromEntries(carriedHeadings.map((heading, index) => [heading, carried[index]]));
