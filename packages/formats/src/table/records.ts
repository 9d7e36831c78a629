import Papa from "papaparse";

/** One row of a delimited file. Its cells are undefined if its quotes do not pair up. */
export interface TextRecord {
  line: number;
  cells: string[] | undefined;
}

/**
 * A cell in quotes may run over this many lines. Beyond that, the quote is taken for a mistake, and only its own row is
 * lost.
 */
const LONGEST_CELL = 50;
/** Starting the parser costs more than parsing a line, so it is given this many lines at once. */
const BATCH = 500;

/** The delimiter that a first line such as `sep=;` declares. */
export const declaredDelimiter = (lines: readonly string[]): string | undefined => /^"?sep=(.)/i.exec(lines[0])?.[1];

const parse = (text: string, delimiter: string): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, newline: "\n" });

/** A space between a delimiter and a quote would otherwise make the quote part of the text. */
function unpadded(line: string, delimiter: string): string {
  if (!line.includes(' "') || line.includes('""')) return line.trimEnd();
  const mark = `[${delimiter.replace(/[\\\]^]/, "\\$&")}]`;
  return line.trimEnd().replace(new RegExp(`(^|${mark}) +"(?=[^"]*" *(${mark}|$))`, "g"), '$1"');
}

/** The cells of each line that is clearly a whole row. Other lines give undefined, and go to `quotedRow`. */
function wholeRows(lines: readonly string[], delimiter: string): (string[] | undefined)[] {
  const rows: (string[] | undefined)[] = [];
  const quoted: { index: number; text: string }[] = [];
  for (const [index, line] of lines.entries()) {
    const hasQuote = line.includes('"');
    const text = hasQuote ? unpadded(line, delimiter) : line;
    const opensQuote = hasQuote && (text.startsWith('"') || text.includes(`${delimiter}"`));
    rows.push(opensQuote ? undefined : text.split(delimiter));
    if (opensQuote && !endsInQuotes(text, delimiter)) quoted.push({ index, text });
  }
  const { data, errors } = parse(quoted.map(({ text }) => text).join("\n"), delimiter);
  if (errors.length === 0 && data.length === quoted.length)
    for (const [at, { index }] of quoted.entries()) rows[index] = data[at];
  return rows;
}

/** Whether the last quote of a line opens a cell. */
function endsInQuotes(line: string, delimiter: string): boolean {
  const at = line.lastIndexOf('"');
  return at === 0 || line[at - 1] === delimiter;
}

const numbersIn = (pieces: readonly string[]): number =>
  pieces.filter((piece) => /^ ?"?[.,]?\d[\d.,/ ]*[a-z"]{0,3}$/i.test(piece)).length;

/**
 * Whether a quote that was left open has been closed by chance, as by an inch mark in a later row. Then either the
 * cell holds a row's worth of numbers, or two lines of numbers have made one row that is too wide.
 */
function joinsRows(cells: readonly string[], lines: readonly string[], delimiter: string, width: number): boolean {
  const holdsRow = (cell: string): boolean =>
    cell.includes("\n") &&
    cell.split(delimiter).length >= Math.min(Math.max(width, 4), 5) &&
    numbersIn(cell.replaceAll("\n", delimiter).split(delimiter)) >= 3;
  if (cells.some(holdsRow)) return true;
  return cells.length > width && lines.filter((line) => numbersIn(line.split(delimiter)) >= 3).length > 1;
}

/** The row that starts on the first of these lines, and how many lines it takes. `width` is that of the rows above. */
function quotedRow(lines: readonly string[], delimiter: string, width: number): { cells?: string[]; length: number } {
  let text = unpadded(lines[0], delimiter);
  for (let length = 1; length <= lines.length; length++) {
    if (length > 1) text += `\n${lines[length - 1]}`;
    const isStillOpen = !lines[length - 1].includes('"') || text.indexOf('"') === text.lastIndexOf('"');
    if (isStillOpen) continue;
    const { data, errors } = parse(text, delimiter);
    if (errors.length === 0 && !joinsRows(data[0], lines.slice(0, length), delimiter, width))
      return { cells: data[0], length };
    if (errors.length === 0 || errors.some(({ code }) => code !== "MissingQuotes")) break;
  }
  return { length: 1 };
}

/** The rows that hold anything, from line `first` on, counted from 1. */
export function* recordsOf(lines: readonly string[], delimiter: string, first = 1): Generator<TextRecord> {
  let width = lines.slice(0, first - 1).reduce((most, line) => Math.max(most, line.split(delimiter).length), 0);
  let index = first - 1;
  while (index < lines.length) {
    const start = index;
    const batch = wholeRows(lines.slice(start, start + BATCH), delimiter);
    while (index < start + batch.length) {
      const whole = batch[index - start];
      const row = whole
        ? { cells: whole, length: 1 }
        : quotedRow(lines.slice(index, index + LONGEST_CELL), delimiter, width);
      const cells = row.cells?.map((cell) => cell.trim());
      if (!cells || cells.some((cell) => cell !== "")) yield { line: index + 1, cells };
      width = Math.max(width, cells?.length ?? 0);
      index += row.length;
    }
  }
}
