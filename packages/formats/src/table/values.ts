// Recognises what a column holds from its values.
import { Unreadable } from "../file-error";
import { readMaterialName } from "../material-names";
import type { ColumnSpec } from "./columns";
import type { TextRecord } from "./records";

export const isBlank = (text: string | undefined): boolean =>
  !text || (text.length <= 3 && /^(-|–|—|n\/a)$/i.test(text));

const SAMPLE = 200;

/** Some filled cells of a column, from all over the list. */
export function sampleOf(records: readonly TextRecord[], index: number): string[] {
  const sample: string[] = [];
  for (let row = 0; row < records.length; row += Math.ceil(records.length / SAMPLE)) {
    const cell = records[row].cells?.[index] ?? "";
    if (!isBlank(cell)) sample.push(cell);
  }
  return sample;
}

/** A cell of a column of words. Makers add the column's own name or a plural, as in "Closed ends" and "Full loops". */
export function readWord({ key, words }: ColumnSpec, text: string): unknown {
  const value = words?.read(text);
  if (!(value instanceof Unreadable)) return value;
  const shortened = words?.read(text.replace(new RegExp(`\\b(both )?${key}?\\b|(?<=\\w{4})s$`, "gi"), ""));
  return shortened instanceof Unreadable ? value : shortened;
}

export const holdsMaterial = ({ field }: ColumnSpec): boolean => field?.kind === "material";

/** Codes, counts and finishes that happen to be one of our words. */
const PROVES_NOTHING = /^(.|\d+|plain|open|straight)$/i;

/** A column with more different values holds part numbers or sizes. */
const MOST_WORDS = 40;

/** Whether most of a column's values are words of this field. */
export function holdsWordsOf(spec: ColumnSpec, sample: readonly string[]): boolean {
  if (new Set(sample).size > MOST_WORDS) return false;
  const isKnown = (text: string): boolean =>
    holdsMaterial(spec) ? readMaterialName(text) !== undefined : !(readWord(spec, text) instanceof Unreadable);
  const known = new Set(
    [...new Set(sample)].filter((text) => /\p{L}|^[12]\.\d{4}$|^3\d\d$/u.test(text) && isKnown(text)),
  );
  const count = sample.filter((text) => known.has(text)).length;
  return count > sample.length / 2 && [...known].some((text) => !PROVES_NOTHING.test(text));
}

/** A column named "Direction" holds the hand of the winding more often than the direction of a load. */
export const holdsHands = (spec: ColumnSpec, sample: readonly string[]): boolean =>
  sample.length > 0 &&
  readWord(spec, sample[0]) instanceof Unreadable &&
  sample.every((text) => /^([lr]h?$|left|right|links|rechts)/i.test(text));
