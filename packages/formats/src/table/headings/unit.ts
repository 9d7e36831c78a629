// The unit in a heading, which may have a factor: "mm", "x1000", "10^6 cycles", "0.001 in".
import type { Dimension } from "@springwright/physics";
import { Unreadable } from "../../file-error";
import { type NumberStyle, readNumber } from "../../units/number";
import { unitSize } from "../../units/units";

const FACTOR_STYLE: NumberStyle = { comma: "thousands", point: "thousands" };

const factorWords: readonly [RegExp, number][] = [
  [/^(thousands?|tausend|tsd\.?|k|'?000s?)(?: of)?(?= |$)/i, 1e3],
  [/^(millions?|millionen|mio\.?|M)(?: of)?(?= |$)/, 1e6],
];

/** What makers write as the unit of a count. */
const PIECES = /^(pcs?|pieces?|st|stk|stck|stück|ea|no|nr|qty|count|#|wdg|windungen|anzahl|lastwechsel|–|—)\.?$/i;

function splitFactor(text: string): { factor: number; rest: string } {
  const bare = text.replace(/^(?:[x×*·]|in )\s*(?=\S)/i, "");
  for (const [pattern, factor] of factorWords) {
    const [word] = pattern.exec(bare.replace(/^Mi/, "mi")) ?? [];
    if (word) return { factor, rest: bare.slice(word.length).trim() };
  }
  const number = readNumber(bare, FACTOR_STYLE);
  const isPowerOfTen = !(number instanceof Unreadable) && Number.isInteger(Math.log10(number.value));
  return isPowerOfTen ? { factor: number.value, rest: number.rest.replace(/^'?s$/, "") } : { factor: 1, rest: bare };
}

/** The size in SI of a heading's unit, or undefined if it is not a unit of this dimension. */
export function headingUnitSize(text: string, dimension: Dimension): number | undefined {
  const plain = unitSize(text, dimension);
  if (plain !== undefined) return plain;
  // A scale with an offset takes no factor.
  if (dimension === "temperature") return undefined;
  const { factor, rest } = splitFactor(text);
  // On a count, "10^-3" could mean either to multiply or to divide the numbers.
  if (dimension === "number" && factor < 1) return undefined;
  const size = dimension === "number" && (rest === "" || PIECES.test(rest)) ? 1 : unitSize(rest, dimension);
  return size === undefined ? undefined : factor * size;
}
