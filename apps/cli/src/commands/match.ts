import { formatMessage } from "@springwright/formats";
import { rowName, standInsCsv } from "@springwright/formats/internal";
import { matchFromStock } from "@springwright/problems";
import type { Command } from "commander";
import { UsageError } from "../errors";
import type { MatchFlags } from "../flags";
import { loadSpring } from "../load";
import { csvOption, encodingOption, examples, jsonOption, unitsOption, wholeNumber } from "../options";
import { outputName, withOutputFormat, writeOutput } from "../output";
import { listOptions } from "../stock/flags";
import { matchJson, matchLines } from "../stock/match-output";
import { openListFor, readableRows } from "../stock/read";
import { note, print, printJson, printPieces, warn } from "../terminal";
import { printWarnings } from "../text/assessment";

async function run(path: string, given: MatchFlags): Promise<void> {
  const flags = withOutputFormat(given);
  if (flags.output && !flags.csv && !flags.json)
    throw new UsageError(`--output: "${flags.output}" names no format that match writes. End it in .csv or .json.`);
  if (path === "-" && flags.from === "-")
    throw new UsageError("The spring and --from cannot both be standard input. Give a file name for one.");
  const loaded = await loadSpring(path, { ...flags, prefersUtf8: true });
  if (!loaded) return;
  const { spring, units, fileUnits } = loaded;
  const opened = await openListFor(spring, "spring", flags.from, flags, fileUnits);
  const { list, file } = opened;
  const result = matchFromStock(spring, readableRows(list, file), { count: flags.count });
  if (result.count === 0) throw new UsageError(`${file} has no spring that could be read. Correct its rows.`);

  if (flags.output) {
    const json = (): string => `${JSON.stringify(matchJson(result, list), null, 2)}\n`;
    writeOutput(flags.output, flags.csv ? standInsCsv(result.standIns, list, units) : json());
    note(`Wrote ${outputName(flags.output)}.`);
  } else if (flags.csv) await printPieces(standInsCsv(result.standIns, list, units));
  else if (flags.json) printJson(matchJson(result, list));
  else print(...matchLines(result, opened, units));
  printWarnings(result.original, units);
  for (const unused of result.notes) warn(formatMessage(unused, units));
  for (const { item } of result.standIns) if (item.warning) warn(`${rowName(item)}: ${item.warning}`);
}

export function register(program: Command): void {
  const command = program
    .command("match")
    .summary("find stand-ins for a spring in a list")
    .description(
      "Rank listed springs by how near they are to a given one, and show how each differs in force, length and diameter. Those that fit the same bore and rod come first.",
    )
    .argument("<file>", "the spring to replace, in YAML or JSON")
    .requiredOption("--from <list>", "a CSV or .xlsx file, or the series ms24585 or ms24586")
    .option("--count <n>", "how many stand-ins to show, or all (default: 10)", (text) =>
      text === "all" ? Infinity : wholeNumber(1)(text),
    )
    .addOption(csvOption("print CSV, with the list's other columns copied"))
    .option("-o, --output <file>", "write the results to a .csv or .json file")
    .addOption(encodingOption())
    .addOption(unitsOption("units of the text, and of the list's numbers that have no unit"))
    .addOption(jsonOption())
    .addHelpText("after", examples("match spring.yaml --from stock.csv", "match spring.yaml --from ms24585 --count 3"))
    .action(run);
  command.optionsGroup("Options for the list:");
  for (const option of listOptions()) command.addOption(option);
}
