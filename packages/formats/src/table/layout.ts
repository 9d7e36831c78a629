// Finds a stock list's delimiter and header, and settles what each column holds and in which unit.
import type { Dimension } from "@springwright/physics";
import { FileError, type FileProblem, quote } from "../file-error";
import { geometryChoices } from "../geometry";
import { dimensionOfKey } from "../key-dimensions";
import { simplify } from "../names";
import { unitProblem } from "../units/measure";
import { dimensionOfUnit, unitSize } from "../units/units";
import { type ColumnKey, type Heading, readHeading } from "./headings";
import { recordsOf } from "./records";

/** A column that is read. */
export interface Column {
  index: number;
  heading: string;
  key: ColumnKey;
  dimension: Dimension;
  /** The size in SI of the heading's unit, if it has one. */
  unit?: number;
}

export interface Layout {
  delimiter: string;
  headerLine: number;
  firstDataLine: number;
  headings: string[];
  columns: Column[];
  /** The catalogue's own rate, where the coils make it needless. */
  listedRate?: Column;
}

const TITLE_LINES = 60;

interface Header {
  delimiter: string;
  line: number;
  headings: Heading[];
}

const recognized = ({ headings }: Header): number => headings.filter(({ key }) => key).length;

/** The header is the row near the top, under whichever delimiter, that names the most columns we know. */
export function findHeader(lines: readonly string[]): Header | undefined {
  const declared = /^"?sep=(.)/i.exec(lines[0])?.[1];
  const top = lines.slice(0, TITLE_LINES).map((line) => line.slice(0, 20_000));
  const rows = (declared ? [declared] : [",", ";", "\t", "|"]).flatMap((delimiter) =>
    [...recordsOf(top, delimiter, declared ? 2 : 1)].map(({ line, cells = [] }) => ({
      delimiter,
      line,
      headings: cells.map(readHeading),
    })),
  );
  return rows.reduce<Header | undefined>(
    (best, row) => (recognized(row) > (best ? recognized(best) : 1) ? row : best),
    undefined,
  );
}

const unbracket = (cell: string): string => cell.replace(/^[([]|[)\]]$/g, "");

const isUnitRow = (cells: readonly string[]): boolean =>
  cells.every((cell) => !/^[+-]?[.,]?\d/.test(cell)) &&
  cells.filter((cell) => dimensionOfUnit(unbracket(cell)) === "length").length >= 2;

/** "ID" heads part numbers as often as inner diameters: it is a diameter only if it has a unit, or nothing else is. */
function withoutIdentifier(headings: Heading[]): Heading[] {
  const isBareId = ({ text, unit }: Heading): boolean => simplify(text) === "id" && unit === undefined;
  const diameters: readonly (string | undefined)[] = geometryChoices.meanDiameter;
  const hasOther = headings.some((heading) => diameters.includes(heading.key) && !isBareId(heading));
  return headings.map((heading) => (hasOther && isBareId(heading) ? { text: heading.text } : heading));
}

function missingColumns(keys: ReadonlySet<string>, headings: readonly Heading[], hasMaterial: boolean): string[] {
  const isVolute = keys.has("bladeWidth");
  const needs: [keys: readonly string[], remedy: string][] = isVolute
    ? ["bladeThickness", "innerRadius", "activeCoils", "freeLength"].map((key) => [
        [key],
        `Add a column headed ${key}.`,
      ])
    : [
        [["wireDiameter"], 'Head one "wire diameter" or "d"; a capital "D" is the mean diameter.'],
        [geometryChoices.meanDiameter, 'Head one "OD", "ID", "mean diameter" or "D"; a small "d" is the wire.'],
        [
          [...geometryChoices.activeCoils, "rate"],
          'Head one "active coils", "total coils" or "rate"; "coils" alone could be either count.',
        ],
        [geometryChoices.freeLength, 'Head one "free length", "L0" or "pitch".'],
      ];
  if (!hasMaterial)
    needs.push([["material"], 'Add one headed "material", or give one material for all rows (--material).']);
  const found = quote(headings.map(({ text }) => text).join(", "));
  return needs
    .filter(([any]) => !any.some((key) => keys.has(key)))
    .map(([any, remedy]) => `no column of ${found} gives ${any[0]}. ${remedy}`);
}

export function layoutOf(lines: readonly string[], file: string, hasMaterial: boolean): Layout {
  const header = findHeader(lines);
  if (!header)
    throw new FileError(file, [
      {
        message:
          'has no header row that names a spring\'s dimensions. Start it with one such as "material,d,OD,Nt,L0".',
      },
    ]);
  const { delimiter, line } = header;
  const [, second, third] = recordsOf(lines.slice(0, line + 2 * TITLE_LINES), delimiter, line);
  const unitRow = second?.cells && isUnitRow(second.cells) ? second.cells.map(unbracket) : undefined;
  const headings = withoutIdentifier(
    header.headings.map((heading, index) => ({ ...heading, unit: heading.unit ?? (unitRow?.[index] || undefined) })),
  );

  const problems: FileProblem[] = [];
  const columns: Column[] = [];
  headings.forEach(({ text, key, unit }, index) => {
    if (!key) return;
    const dimension = dimensionOfKey(key) ?? "number";
    const size = unit === undefined || dimension === "number" ? undefined : unitSize(unit, dimension);
    const isSpare = key === "rate" || key === "pitch";
    const twin = columns.find((column) => column.key === key);
    if (unit !== undefined && dimension !== "number" && size === undefined) {
      if (!isSpare) problems.push({ line, message: `${quote(text)} ${unitProblem(unit, dimension).problem}` });
    } else if (!twin) columns.push({ index, heading: text, key, dimension, unit: size });
    // Catalogues often give a dimension twice, in two units.
    else if (!isSpare && (size === undefined || twin.unit === undefined || size === twin.unit)) {
      const message = `${quote(twin.heading)} and ${quote(text)} both give ${key}. Rename one; a small "d" is the wire and a capital "D" the mean diameter.`;
      problems.push({ line, message });
    }
  });
  const keys = new Set<string>(columns.map(({ key }) => key));
  if (problems.length === 0)
    problems.push(...missingColumns(keys, headings, hasMaterial).map((message) => ({ line, message })));
  if (problems.length > 0) throw new FileError(file, problems);

  // A column that others make needless is the catalogue's own figure, and is carried through.
  const needless = {
    rate: keys.has("activeCoils") || keys.has("totalCoils"),
    pitch: keys.has("freeLength"),
  } as Partial<Record<ColumnKey, boolean>>;
  return {
    delimiter,
    headerLine: line,
    firstDataLine: (unitRow ? third : second)?.line ?? lines.length + 1,
    headings: headings.map(({ text }) => text),
    columns: columns.filter(({ key }) => !needless[key]),
    listedRate: columns.find(({ key }) => key === "rate" && needless.rate),
  };
}
