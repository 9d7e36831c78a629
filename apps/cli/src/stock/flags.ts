// The flags of every command that reads a stock list.
import { InvalidArgumentError, Option } from "commander";

export interface ListFlags {
  column?: Record<string, string>;
  materialMap?: Record<string, string>;
  sheet?: string;
}

/** The flags as they are typed. */
const listFlagNames = { column: "--column", materialMap: "--material-map", sheet: "--sheet" } as const;

/**
 * Makes a parser that gathers `NAME=VALUE` from a repeated flag. A name may contain commas, but a value ends at one.
 */
function pairs(example: string): (text: string, earlier?: Record<string, string>) => Record<string, string> {
  return (text, earlier = {}) => {
    const gathered = new Map(Object.entries(earlier));
    const items = /=[^=]*[,;][^=]*=/.test(text) ? text.split(/(?<==[^=,;]*)[,;]/) : [text];
    for (const item of items) {
      const [, name, value] = /^\s*(.+?)\s*=\s*([^=]*?)\s*$/.exec(item) ?? [];
      if (name === undefined) throw new InvalidArgumentError(`Give a name and its meaning, as in "${example}".`);
      if ((gathered.get(name) ?? value) !== value)
        throw new InvalidArgumentError(`"${name}" is given twice. Keep one.`);
      gathered.set(name, value);
    }
    return Object.fromEntries(gathered);
  };
}

export const listOptions = (): Option[] => [
  new Option(
    "--column <heading=key>",
    'what a column holds, as in "Lg.=freeLength" or "Rate=ignore"; may be repeated',
  ).argParser(pairs("Lg.=freeLength")),
  new Option(
    "--material-map <name=grade>",
    'the grade for a name in the list, as in "SS=1.4310"; may be repeated',
  ).argParser(pairs("SS=1.4310")),
  new Option("--sheet <name>", "the sheet of an .xlsx workbook (default: the one that holds springs)"),
];

/** The first of these flags that was given. */
export const givenListFlag = (flags: ListFlags): string | undefined =>
  Object.entries(listFlagNames).find(([name]) => flags[name as keyof ListFlags] !== undefined)?.[1];
