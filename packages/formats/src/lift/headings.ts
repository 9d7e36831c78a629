// Which columns of a lift table hold the angle and the lift, and in which units.

import type { Dimension } from "@springwright/physics";
import { quote, Unreadable } from "../file-error";
import { headingUnitSize } from "../table/headings/unit";
import { folded } from "../table/headings/words";
import { unitProblem } from "../units/measure";
import { dimensionOfUnit } from "../units/units";
import { type Row, splitAtSpaces } from "./rows";

/** English and German, in lower case. */
const ANGLE = /angle|winkel|degree|\b(deg|rad|grad|theta|phi)\b|[°θφ]/;
const LIFT = /lift|hub|erhebung|displacement|travel|stroke|rise|\b(weg|[shyz])\b/;
const DERIVED = /veloc|speed|accel|jerk|geschw|beschl|pressure|[a-z]\/(deg|rad|grad|s\b|°)/;
const CRANK = /crank|kurbel|\b(kw|ca|cad)\b/;
/** "Lift against angle" is a title, and does not give the order of the columns. */
const TITLE_WORD = /^(against|vs\.?|versus|over|per|by|and|über|und)$/i;

const plain = (heading: string): string => folded(heading).replaceAll("_", " ");

/** The size in SI of the unit that a heading names; undefined if it names none. */
export function unitSizeIn(heading: string, dimension: Dimension): number | undefined | Unreadable {
  const bracketed = [...heading.matchAll(/[([]\s*([^)\]]*?)\s*[)\]]/g)].map(([, text]) => text);
  const words = heading.split(/[\s_,/()[\]]+/).filter(Boolean);
  // In "lift in mm" the last word is the unit, and in "lift in service" there is none.
  const possibleUnits = words.filter((word, place) => !/^in$/i.test(word) || place === words.length - 1);
  const sizes = [...bracketed, ...possibleUnits.toReversed()].map((text) => headingUnitSize(text, dimension));
  const size = sizes.find((each) => each !== undefined);
  if (size !== undefined || bracketed.length === 0 || heading.includes("°")) return size;
  return unitProblem(bracketed[0], dimension);
}

/** The columns of the angle and of the lift. If the headings do not tell, there must be only two, in that order. */
export function liftColumns(headings: readonly string[]): [angle: number, lift: number] | Unreadable {
  const places = [...headings.keys()].filter((place) => !DERIVED.test(plain(headings[place])));
  const lifts = places.filter((place) => LIFT.test(plain(headings[place])));
  const angles = places.filter((place) => !lifts.includes(place) && ANGLE.test(plain(headings[place])));
  const ofCam = angles.filter((place) => !CRANK.test(plain(headings[place])));
  const crank = places.find((place) => !lifts.includes(place) && CRANK.test(plain(headings[place])));
  if (ofCam.length === 0 && crank !== undefined)
    return new Unreadable(
      `has the crank angle in ${quote(headings[crank])}. Give the cam angle. In a four-stroke engine, that is half the crank angle.`,
    );
  if (ofCam.length === 1 && lifts.length === 1) return [ofCam[0], lifts[0]];
  if (headings.length === 2 && places.length === 2)
    return ofCam[0] === 1 || (lifts[0] === 0 && lifts.length === 1) ? [1, 0] : [0, 1];
  return new Unreadable(
    `has ${headings.length} columns, and it is not clear which to use. Name one column "angle" and one "lift", or keep only those two.`,
  );
}

function namesAngleAndLift(cells: readonly string[]): boolean {
  const texts = cells.map(plain);
  const isAngle = (text: string): boolean => !LIFT.test(text) && (ANGLE.test(text) || CRANK.test(text));
  return texts.some((text) => LIFT.test(text)) && texts.some(isAngle);
}

const holdsUnits = (cells: readonly string[]): boolean =>
  cells.some((cell) => ["length", "angle"].includes(dimensionOfUnit(cell.replace(/^[([]|[)\]]$/g, "")) ?? ""));

/** A cell without a comment mark, and with plain forms of the wide characters that East Asian keyboards type. */
const headingText = (cell: string): string =>
  cell.replace(/^#\s*/, "").replace(/[\u3000！-～㎛-㎝]/g, (wide) => wide.normalize("NFKC"));

/** The place of the row of names: the last one that names both columns, or else the last one that is not of units. */
function namesIndex(rows: readonly string[][], width: number): number {
  const named = rows.findLastIndex((cells) => cells.length === width && namesAngleAndLift(cells));
  const last = rows.length - 1;
  if (named >= 0) return named;
  return last > 0 && holdsUnits(rows[last]) && rows[last - 1].length >= rows[last].length ? last - 1 : last;
}

const isUnit = (word: string): boolean => /^[([/]/.test(word) || holdsUnits([word]);
const namesColumn = (word: string): boolean => [ANGLE, LIFT, DERIVED].some((pattern) => pattern.test(plain(word)));

/**
 * Joins words that were split at single spaces into names, as in `Cam angle (deg) Valve lift (mm)`. A name ends with its
 * unit, or with the word that says what the column holds.
 */
function joinedNames(words: readonly string[]): string[] {
  const names: string[] = [];
  let isComplete = true;
  for (const [place, word] of words.entries()) {
    const isUnitOfLast = names.length > 0 && isUnit(word) && !/[)\]]$/.test(words[place - 1]);
    if (isComplete && !isUnitOfLast) names.push(word);
    else names[names.length - 1] += ` ${word}`;
    isComplete = isUnitOfLast || namesColumn(word) || /[)\]]$/.test(word);
  }
  return names;
}

/** A row's words as one name for each column, if its units, its terms or its capital letters show where names end. */
function namesIn(words: string[], width: number): string[] {
  if (words.length <= width) return words;
  const byUnits = words.join(" ").split(/(?<=[)\]]) /);
  if (byUnits.length === width && byUnits.every((name) => /[)\]]$/.test(name))) return byUnits;
  if (words.some((word) => TITLE_WORD.test(word))) return words;
  const byCapitals = words.join(" ").split(/ (?=\p{Lu})/u);
  const fits = (names: string[]): boolean => names.length === width && namesAngleAndLift(names);
  return [byUnits, joinedNames(words), byCapitals].find(fits) ?? words;
}

/** Names may be separated by spaces above numbers that are separated by tabs. */
function namesInOneCell(cells: string[], width: number): string[] {
  const names = cells.length === 1 ? namesIn(splitAtSpaces(cells[0]), width) : cells;
  const areNames = names.length === width && (namesAngleAndLift(names) || names.every((name) => /[)\]]$/.test(name)));
  return areNames ? names : cells;
}

/** Each column's name, with its unit if the next row gives one. `width` is that of the first row of numbers. */
export function headingsOf(above: readonly Row[], width: number, delimiter: string): string[] {
  const texts = above.map(({ cells }) => cells.map(headingText));
  const rows = texts.map((cells) => (delimiter === " " ? namesIn(cells, width) : namesInOneCell(cells, width)));
  const index = namesIndex(rows, width);
  const [given = [], below = []] = [rows[index], rows[index + 1]];
  // A title that happens to hold delimiters is wider than the numbers, and names no column.
  const isTitle =
    width === 2 && given.length > 2 && !namesAngleAndLift(given) && liftColumns(given) instanceof Unreadable;
  const names = isTitle || given.length < width ? [] : given;
  const length = Math.max(width, names.length);
  const units = below.length <= length && holdsUnits(below) ? below : [];
  return Array.from({ length }, (_, place) => `${names[place] ?? ""} ${units[place] ?? ""}`.trim());
}
