// Reads each different word of a list once, so that one that is not known is reported once.
import { simplify } from "@springwright/problems/internal";
import { choices } from "../choices";
import { FileError, type FileProblem, quote, Unreadable } from "../file-error";
import { readMaterialName } from "../material-names";
import type { Column, Layout } from "./layout";
import { typeNamed } from "./list-type";
import { otherKindNamed } from "./other-kinds";
import type { TextRecord } from "./records";
import { holdsMaterial, isBlank, readWord } from "./values";

/** How one of a list's names of materials is read. */
export interface MaterialReading {
  name: string;
  /** The number of rows that have it. */
  count: number;
  /** Undefined if the name is not known. */
  grade?: string;
  /** A `vague` name is read as a common grade of low strength. */
  by?: "name" | "vague" | "option";
}

export interface ListWords {
  /** By the place of a column, what each of its texts means, or why it cannot be read. */
  meanings: Map<number, Map<string, unknown>>;
  materials: MaterialReading[];
  /** One for each text that cannot be read. */
  problems: FileProblem[];
  /** The names in the map of materials that no row has. */
  unusedNames: string[];
}

/** A text in quotes, with the number of rows that have it. */
export const quoteWithRows = (text: string, count: number): string =>
  `${quote(text)} (${count} ${count === 1 ? "row" : "rows"})`;

function countTexts(records: readonly TextRecord[], index: number): Map<string, { line: number; count: number }> {
  const texts = new Map<string, { line: number; count: number }>();
  for (const { line, cells } of records) {
    const text = cells?.[index] ?? "";
    const seen = texts.get(text);
    if (seen) seen.count++;
    else if (!isBlank(text)) texts.set(text, { line, count: 1 });
  }
  return texts;
}

function gradesOf(materialMap: Readonly<Record<string, string>>, file: string): Map<string, string> {
  const entries = Object.entries(materialMap).map(([name, text]): [string, string] => {
    const grade = choices.grade.read(text);
    if (!(grade instanceof Unreadable)) return [simplify(name), grade];
    throw new FileError(file, [{ field: "--material-map", message: `${quote(text)} ${grade.problem}` }]);
  });
  return new Map(entries);
}

function materialReading(name: string, count: number, mapped: ReadonlyMap<string, string>): MaterialReading {
  const asked = mapped.get(simplify(name));
  if (asked) return { name, count, grade: asked, by: "option" };
  const known = readMaterialName(name);
  return known ? { name, count, grade: known.grade, by: known.isVague ? "vague" : "name" } : { name, count };
}

const unknownMaterial = new Unreadable(
  'is not a known grade. Say which grade it is, as in --material-map "NAME=DH"; "springwright list materials" shows them.',
);

function rowType(text: string, { type }: Layout): Unreadable | undefined {
  if (otherKindNamed(text)) return new Unreadable("is not a type of spring that can be checked. Leave such rows out.");
  const named = typeNamed(text) ?? type;
  if (named === type) return undefined;
  return new Unreadable(
    `is not a type of spring that is read here: the list is read as ${type} springs. Check such rows with --type ${named}.`,
  );
}

export function readWords(
  records: readonly TextRecord[],
  layout: Layout,
  { file, materialMap = {} }: { file: string; materialMap?: Readonly<Record<string, string>> },
): ListWords {
  const mapped = gradesOf(materialMap, file);
  const words: ListWords = { meanings: new Map(), materials: [], problems: [], unusedNames: [] };

  function readColumn(
    index: number,
    rows: readonly TextRecord[],
    read: (text: string, count: number) => unknown,
  ): void {
    const meanings = new Map<string, unknown>();
    for (const [text, { line, count }] of countTexts(rows, index)) {
      const meaning = read(text, count);
      meanings.set(text, meaning);
      if (!(meaning instanceof Unreadable)) continue;
      const message = `${quoteWithRows(text, count)} ${meaning.problem}`;
      words.problems.push({ line, field: layout.readings[index].heading, message });
    }
    words.meanings.set(index, meanings);
  }

  function readCell(column: Column, text: string, count: number): unknown {
    if (!holdsMaterial(column)) return readWord(column, text);
    const reading = materialReading(text, count, mapped);
    words.materials.push(reading);
    return reading.grade ?? unknownMaterial;
  }

  const { typeColumn } = layout;
  if (typeColumn >= 0) readColumn(typeColumn, records, (text) => rowType(text, layout));
  const types = words.meanings.get(typeColumn);
  const ownRows = types ? records.filter(({ cells }) => !types.get(cells?.[typeColumn] ?? "")) : records;
  for (const column of layout.columns)
    if (column.words) readColumn(column.index, ownRows, (text, count) => readCell(column, text, count));
  const names = new Set(words.materials.map(({ name }) => simplify(name)));
  return { ...words, unusedNames: Object.keys(materialMap).filter((name) => !names.has(simplify(name))) };
}
