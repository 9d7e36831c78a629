import { parseValue, type UnitSystem } from "@springwright/formats";
import { findEncoding } from "@springwright/formats/internal";
import type { Dimension } from "@springwright/physics";
import { InvalidArgumentError, Option } from "commander";
import { UsageError } from "./errors";
import { warn } from "./terminal";

export interface ReportFlags {
  report?: string;
}

/** The options of every command that prints a result. */
export interface OutputOptions {
  json?: boolean;
  units?: UnitSystem;
}

/** The options of every command that reads a file. */
export interface InputFlags {
  encoding?: string;
}

/** Names each of these flags that was given, and says why it has no effect. */
export function warnUnused<Flags>(flags: Flags, names: readonly (keyof Flags & string)[], reason: string): void {
  for (const name of names) if (flags[name] !== undefined) warn(`--${name} is not used: ${reason}.`);
}

/** `--units` has no effect if JSON is the only result. */
export function warnOfUnitsInJson(flags: OutputOptions & { report?: string }): void {
  if (flags.json && flags.report === undefined && flags.units === "us")
    warn("--units is not used in the result: JSON is always metric.");
}

export const encodingOption = (): Option =>
  new Option("--encoding <name>", "the input's encoding, such as shift_jis or 1251 (default: detected)").argParser(
    (text) => {
      const encoding = findEncoding(text);
      if (!encoding)
        throw new InvalidArgumentError("Give a name such as utf-8, windows-1251, shift_jis, gbk or cp949.");
      return encoding;
    },
  );

/** An option that takes one of a few words, in any letter case. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => {
    const choice = choices.find((name) => name.toLowerCase() === text.trim().toLowerCase());
    if (!choice) throw new InvalidArgumentError(`Use one of ${choices.join(", ")}.`);
    return choice;
  });
}

export const jsonOption = (): Option => new Option("--json", "print JSON: unrounded, and always in metric units");

export const csvOption = (description = "print CSV"): Option => new Option("--csv", description).conflicts("json");

export const unitsOption = (description = "units of the text, if not the file's"): Option =>
  choiceOption("--units <system>", description, ["metric", "us"]);

export const searchSeedOption = (): Option =>
  new Option(
    "--seed <n>",
    "seed of the search, for a type of spring that is not solved exactly (default: 1)",
  ).argParser(wholeNumber(0));

/** Makes a parser of a whole number. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(
      `Give a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to the limit of ${most}` : " up"}.`,
    );
  };
}

/** An option's value in SI. A bare number is in the file's units. */
export function valueOption(flag: string, text: string, dimension: Dimension, units: UnitSystem): number {
  let value: number;
  try {
    value = parseValue(text, dimension, units);
  } catch (error) {
    throw new UsageError(`${flag}: ${(error as Error).message}`);
  }
  if (value < 0) throw new UsageError(`${flag}: "${text}" is negative. Give zero or more.`);
  return value;
}

export function frequenciesFrom(list: string, units: UnitSystem): number[] {
  if (/\d,0\d|(^|,)\s*\d{1,2},\d{3}\s*rpm/i.test(list))
    throw new UsageError(`--at: "${list}" is unclear, because commas separate the frequencies. Write 1000, not 1,000.`);
  return list.split(",").map((text) => valueOption("--at", text, "frequency", units));
}

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  springwright ${line}`).join("\n")}`;
