import { Unreadable } from "../file-error";

/** What a lone mark before exactly three digits means in a file: `1,250` and `1.250`. */
export interface NumberStyle {
  comma: "decimal" | "thousands" | "unclear";
  point: "decimal" | "thousands" | "unclear";
}

/** With nothing else to go by, a point is a decimal point, and a comma could be either. */
export const PLAIN_STYLE: NumberStyle = { comma: "unclear", point: "decimal" };

/** For numbers that never group thousands, so that either mark is a decimal mark. */
export const DECIMAL_STYLE: NumberStyle = { comma: "decimal", point: "decimal" };

const SIMPLE = /^-?(?:\d+|\d*\.(?:\d{1,2}|\d{4,})|0?\.\d{3})$/;
const LONE_MARK = /^[1-9]\d{0,2}[.,]\d{3}$/;
const UNGROUPED = /^(\d*)(?:([.,])(\d*))?$/;
const GROUPED = /^([1-9]\d{0,2}([., '’_])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d*))?$/;
const DIGITS = String.raw`[.,]?\d(?:[\d.,]|[ '’_](?=\d{3}(?!\d)))*`;
const FRACTION = /^(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)(?![\d.,])/;
const POWER = /^10 ?(?:\^|\*\*) ?([+-]?\d+)(?![\d.,])/;
const DECIMAL = new RegExp(String.raw`^(${DIGITS})(?:e([+-]?\d+)| ?[x×*·] ?10 ?(?:\^|\*\*) ?([+-]?\d+))?`, "i");

const notANumber = new Unreadable("is not a number. Give one such as 12.5, 1 1/4 or 1e7, with a unit if you like.");

/** Spells typographic signs, fractions and powers of ten in ASCII. */
const plainSpelling = (text: string): string =>
  text
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/(?<=10)⁻?[⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize("NFKC")}`)
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/⁄/g, "/")
    .replace(/[−–]/g, "-")
    .replace(/\s+/g, " ")
    .trim();

/** The digits with a decimal point and no grouping. */
function plainDigits(digits: string, style: NumberStyle): string | Unreadable {
  if (LONE_MARK.test(digits)) {
    const meaning = digits.includes(",") ? style.comma : style.point;
    const [whole, decimal] = [digits.replace(/[.,]/, ""), digits.replace(",", ".")];
    if (meaning !== "unclear") return meaning === "decimal" ? decimal : whole;
    const small = String(Number(decimal)) === decimal ? `${decimal}0` : Number(decimal);
    return new Unreadable(
      `could mean ${whole} or ${Number(decimal)}, and the file does not show which. Write ${whole} or ${small}.`,
    );
  }
  const ungrouped = UNGROUPED.exec(digits);
  if (ungrouped) return ungrouped[2] === "," && !ungrouped[3] ? notANumber : `${ungrouped[1]}.${ungrouped[3] ?? ""}0`;
  const grouped = GROUPED.exec(digits);
  return grouped ? `${grouped[1].replace(/\D/g, "")}.${grouped[4] ?? ""}0` : notANumber;
}

function readUnsigned(text: string, style: NumberStyle): [value: number, length: number] | Unreadable {
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const [whole, numerator, denominator] = [fraction[1] ?? 0, fraction[2], fraction[3]].map(Number);
    return whole > 0 && numerator >= denominator ? notANumber : [whole + numerator / denominator, fraction[0].length];
  }
  const power = POWER.exec(text);
  if (power) return [Number(`1e${power[1]}`), power[0].length];
  const decimal = DECIMAL.exec(text);
  if (!decimal) return notANumber;
  const exponent = decimal[2] ?? decimal[3];
  // Nobody groups thousands in front of an exponent.
  const digits = plainDigits(decimal[1], exponent ? DECIMAL_STYLE : style);
  return digits instanceof Unreadable ? digits : [Number(`${digits}e${exponent ?? 0}`), decimal[0].length];
}

/** Writes 1.234 as 1.2340, which cannot be read as 1234 in a file with decimal commas. */
export const unambiguous = (text: string): string => text.replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0");

/** Reads the number at the start of a text, and returns what follows it. */
export function readNumber(typed: string, style: NumberStyle): { value: number; rest: string } | Unreadable {
  if (typed.length > 100) return notANumber;
  if (SIMPLE.test(typed)) return { value: Number(typed), rest: "" };
  const [, sign, text] = /^([+-]?) ?(.*)$/.exec(plainSpelling(typed)) as RegExpExecArray;
  const read = readUnsigned(text, style);
  if (read instanceof Unreadable) return read;
  if (!Number.isFinite(read[0])) return new Unreadable("is not a finite number. Give one.");
  return { value: sign === "-" ? -read[0] : read[0], rest: text.slice(read[1]).trim() };
}

/** How many numbers show beyond doubt that the decimal mark is a comma, that it is a point, and that commas group. */
export function decimalEvidence(texts: Iterable<string>): { comma: number; point: number; groupingCommas: number } {
  const evidence = { comma: 0, point: 0, groupingCommas: 0 };
  for (const text of texts) {
    if (SIMPLE.test(text)) {
      if (text.includes(".")) evidence.point++;
      continue;
    }
    const digits = text.length <= 100 && /[.,]/.test(text) ? DECIMAL.exec(text)?.[1] : undefined;
    if (!digits || LONE_MARK.test(digits)) continue;
    const grouped = GROUPED.exec(digits);
    const mark = grouped ? (grouped[3] ?? { ",": ".", ".": "," }[grouped[2]]) : UNGROUPED.exec(digits)?.[2];
    if (mark) evidence[mark === "," ? "comma" : "point"]++;
    if (grouped?.[2] === ",") evidence.groupingCommas++;
  }
  return evidence;
}
