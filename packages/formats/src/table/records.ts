import Papa from "papaparse";

/** One row of a delimited file. Its cells are undefined if its quotes do not pair up. */
export interface TextRecord {
  line: number;
  cells: string[] | undefined;
}

/** A cell in quotes may run over this many lines. Beyond that, the quote is taken for a slip that spoils one row. */
const LONGEST_CELL = 50;

/** The rows that hold anything, from line `first` on, counted from 1. */
export function* recordsOf(lines: readonly string[], delimiter: string, first = 1): Generator<TextRecord> {
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  // A space between a delimiter and a quote would otherwise make the quote part of the text.
  const paddedQuote = new RegExp(`(^|[${delimiter}]) +"(?=[^"]*" *([${delimiter}]|$))`, "g");
  const parse = (text: string): Papa.ParseResult<string[]> => parser.parse(text, 0, false);

  for (let index = first - 1; index < lines.length; index++) {
    const line = index + 1;
    let cells: string[] | undefined = lines[index].includes('"') ? undefined : lines[index].split(delimiter);
    if (!cells) {
      let text = lines[index].trimEnd();
      if (!text.includes('""')) text = text.replace(paddedQuote, '$1"');
      let result = parse(text);
      const isOpen = (): boolean =>
        result.errors.length > 0 && result.errors.every(({ code }) => code === "MissingQuotes");
      let last = index;
      while (isOpen() && last + 1 < Math.min(lines.length, index + LONGEST_CELL)) {
        text += `\n${lines[++last]}`;
        if (lines[last].includes('"')) result = parse(text);
      }
      if (result.errors.length === 0) [cells, index] = [result.data[0], last];
    }
    cells = cells?.map((cell) => cell.trim());
    if (!cells || cells.some((cell) => cell !== "")) yield { line, cells };
  }
}
