// The type of spring that a list holds, from its columns, its title or a column that names it.
import type { AnyTypeName } from "@springwright/problems";
import { DEFAULT_TYPE, descriptions, typeNames } from "@springwright/problems/internal";
import { type Assignment, assignColumns } from "./assign";
import { columnsOf, lackingFields } from "./columns";
import type { Header } from "./header";
import { headingUnitSize } from "./headings/unit";
import { folded } from "./headings/words";
import type { StockListOptions } from "./options";
import { otherKindNamed } from "./other-kinds";
import type { TextRecord } from "./records";
import { holdsWordsOf, sampleOf } from "./values";

const namePatterns = new Map(
  typeNames.map((type) => [
    type,
    new RegExp(`(?<![a-z])(${[type, ...(descriptions[type].listedAs ?? [])].join("|")})`),
  ]),
);

/** The type that a text names, if it names only one: "Extension spring", "Zugfeder". */
export function typeNamed(text: string): AnyTypeName | undefined {
  const named = typeNames.filter((type) => namePatterns.get(type)?.test(folded(text)));
  const narrowest = named.filter((type) => !named.some((other) => descriptions[other].kindOf === type));
  return narrowest.length === 1 ? narrowest[0] : undefined;
}

/** The place of the column that names each row's type, or −1. */
export function typeColumnIn({ texts }: Header, records: readonly TextRecord[]): number {
  const namesType = (text: string): boolean => Boolean(typeNamed(text) ?? otherKindNamed(text));
  const headed = texts.findIndex((text) => /^(spring[ _]?)?(type|kind)$|^(feder)?(art|typ)$/i.test(text));
  if (headed >= 0 && records.some(({ cells }) => namesType(cells?.[headed] ?? ""))) return headed;
  return texts.findIndex((_, index) => {
    const sample = sampleOf(records, index);
    return sample.filter(namesType).length > Math.min(records.length, 200) / 2;
  });
}

function typeOfRows(records: readonly TextRecord[], index: number, usual?: AnyTypeName): AnyTypeName | undefined {
  const cellCounts = new Map<string, number>();
  for (const { cells } of records)
    cellCounts.set(cells?.[index] ?? "", (cellCounts.get(cells?.[index] ?? "") ?? 0) + 1);
  const counts = new Map<AnyTypeName, number>();
  for (const [cell, count] of cellCounts) {
    const type = typeNamed(cell);
    if (type) counts.set(type, (counts.get(type) ?? 0) + count);
  }
  return usual && counts.has(usual) ? usual : [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

const isReadable = ({ spec, unit }: Assignment): boolean =>
  spec !== undefined && (!unit || Boolean(spec.words) || headingUnitSize(unit, spec.dimension) !== undefined);

const usualDimensions = new Set(columnsOf(DEFAULT_TYPE).map(({ dimension }) => dimension));

/** What a column adds to the count of its type's columns. A symbol such as Rm or Lk has other meanings too. */
const weights = { proof: 10, words: 2, symbol: 0 };

/** How much a column suggests its own type in place of the default type, in which it is read as `usual`. */
function evidenceOf(
  column: Assignment,
  usual: Assignment,
  sample: readonly string[],
): keyof typeof weights | undefined {
  const { spec, text, unit, isWeak } = column;
  if (!spec || sample.every((cell) => Number(cell) === 0)) return undefined;
  if (spec.words && holdsWordsOf(spec, sample) && !(usual.spec && holdsWordsOf(usual.spec, sample))) return "proof";
  if (isReadable(usual) || (isWeak && usualDimensions.has(spec.dimension))) return undefined;
  const isSymbol = text.replace(unit ?? "", "").replace(/[^\p{L}\d]/gu, "").length <= 3;
  const isNeeded = spec.field?.required && !spec.field.alternatives;
  if (isNeeded || (!usualDimensions.has(spec.dimension) && (unit !== undefined || !isSymbol))) return "proof";
  return isSymbol ? "symbol" : "words";
}

const countKeys = (columns: readonly Assignment[]): number =>
  new Set(columns.filter((column) => isReadable(column) && !column.isWeak).map(({ spec }) => spec?.key)).size;

function typeOfColumns(header: Header, records: readonly TextRecord[], options: StockListOptions): AnyTypeName {
  const assign = (type: AnyTypeName): Assignment[] => assignColumns(header, records, type, options.columns).assignments;
  const usual = assign(DEFAULT_TYPE);
  // In a title, "initial tension" or "Druck" alone does not name a type of spring.
  const titled = typeNamed(header.title.match(/\S*(\s+springs?|federn?)\b/gi)?.join(" ") ?? "");
  const usualKeys = new Set(["material", ...usual.filter(isReadable).map(({ spec }) => spec?.key)]);
  const isComplete = lackingFields(DEFAULT_TYPE, usualKeys).length === 0;
  let best = { type: DEFAULT_TYPE, score: countKeys(usual) };
  for (const type of typeNames.filter((name) => name !== DEFAULT_TYPE)) {
    const columns = assign(type).filter(isReadable);
    const evidence = columns.flatMap(
      (column) => evidenceOf(column, usual[column.index], sampleOf(records, column.index)) ?? [],
    );
    if (type === titled) evidence.push("proof");
    const score = evidence.reduce((sum, kind) => sum + weights[kind], countKeys(columns));
    const isPossible = evidence.some((kind) => kind !== "symbol" || !isComplete);
    if (isPossible && score > best.score) best = { type, score };
  }
  return best.type;
}

export const typeOfList = (
  header: Header,
  records: readonly TextRecord[],
  typeColumn: number,
  options: StockListOptions,
): AnyTypeName =>
  options.type ??
  (typeColumn >= 0 ? typeOfRows(records, typeColumn, options.usualType) : undefined) ??
  typeOfColumns(header, records, options);
