import { assessmentJson, describeSpring, describeVerdict, looksLikeStockList, readSpring } from "@springwright/formats";
import { choices } from "@springwright/formats/internal";
import { ruleSets } from "@springwright/physics";
import { type AnySpring, check } from "@springwright/problems";
import { descriptions, typeNames } from "@springwright/problems/internal";
import { type Command, InvalidArgumentError } from "commander";
import { EXIT_FAILED, UsageError } from "../errors";
import { readInput, readOptionsFor } from "../files";
import type { CheckFlags } from "../flags";
import { noteFileWarnings, withFileWarnings } from "../load";
import {
  choiceOption,
  csvOption,
  encodingOption,
  examples,
  jsonOption,
  unitsOption,
  warnOfUnitsInJson,
  warnUnused,
} from "../options";
import { withOutputFormat } from "../output";
import { reportOption, writeReport } from "../report/write";
import { givenListFlag, listOptions } from "../stock/flags";
import { readListInput } from "../stock/input";
import { print, printJson } from "../terminal";
import {
  assumptionLines,
  checkLines,
  figureBlocks,
  loadLines,
  printWarnings,
  titleLine,
  toleranceLines,
} from "../text/assessment";
import { concernLines } from "../text/summary";

const listOnly = ["csv", "output", "material", "rules", "ends", "type"] as const;

async function checkOne(text: string, name: string, flags: CheckFlags): Promise<void> {
  const stray = listOnly.flatMap((flag) => (flags[flag] === undefined ? [] : `--${flag}`))[0] ?? givenListFlag(flags);
  if (stray) throw new UsageError(`${stray} is for a CSV list of springs, and ${name} is not one. Leave it out.`);
  warnUnused(flags, ["vibration"], "the beam model always runs for a single spring");
  warnOfUnitsInJson(flags);
  const file = readSpring<AnySpring>(text, readOptionsFor(name));
  noteFileWarnings(file, name);
  const units = flags.units ?? file.units;
  const assessment = check(file.spring);
  await writeReport(flags, ({ sheet }) => sheet(assessment, { units }));
  if (flags.json) printJson(withFileWarnings(assessmentJson(assessment), file));
  else {
    print(
      titleLine(file.spring.name, `${describeSpring(assessment, units)}; ${describeVerdict(assessment)}`),
      concernLines(assessment, units),
      loadLines(assessment, units),
      checkLines(assessment, units),
      ...figureBlocks(assessment, units),
      toleranceLines(assessment, units),
      assumptionLines(assessment, units),
    );
  }
  printWarnings(assessment, units);
  if (!assessment.ok) process.exitCode = EXIT_FAILED;
}

async function checkList(text: string, file: string, flags: CheckFlags): Promise<void> {
  if (flags.report)
    throw new UsageError(`--report writes the data sheet of one spring, and ${file} is a list. Use -o results.csv.`);
  await (await import("../stock/check")).checkStockList(text, file, flags);
}

async function run(path: string, flags: CheckFlags): Promise<void> {
  const isSpringFile = /\.(ya?ml|json)$/i.test(path);
  const { text, file, isList } = isSpringFile
    ? { ...(await readInput(path, flags)), isList: false }
    : await readListInput(path, flags);
  if (isList || (!isSpringFile && (flags.column || looksLikeStockList(text))))
    await checkList(text, file, withOutputFormat(flags));
  else await checkOne(text, file, flags);
}

const everyEnds = Object.values(descriptions).flatMap(({ fields }) =>
  fields.spring.flatMap((field) => (field.key === "ends" && field.kind === "word" ? Object.keys(field.words) : [])),
);

function grade(text: string): string {
  const material = choices.grade.read(text);
  if (typeof material !== "string") throw new InvalidArgumentError('Give a grade from "springwright list materials".');
  return material;
}

export function register(program: Command): void {
  const command = program
    .command("check")
    .summary("check a spring, or a CSV list of springs")
    .description(
      "Give every quantity and check of a spring. In a CSV, each row is a spring, and a bad row does not stop the rest.",
    )
    .argument("<file>", "a spring in YAML or JSON; a list in CSV or .xlsx; or the series ms24585 or ms24586")
    .addOption(unitsOption("units of the text; for a list, also of numbers that have no unit"))
    .addOption(encodingOption())
    .addOption(jsonOption())
    .addOption(reportOption("the data sheet"))
    .optionsGroup("Options for a list:")
    .addOption(csvOption("print CSV, with the list's other columns copied"))
    .option("-o, --output <file>", "write the results to a .csv, .json or .txt file")
    .option("--vibration", "run the beam model on every row, for naturalFrequency")
    .option("--material <grade>", "for rows that name none", grade)
    .addOption(choiceOption("--ends <type>", "for rows that name none", [...new Set(everyEnds)]))
    .addOption(choiceOption("--rules <set>", "for rows that name none", Object.keys(ruleSets)))
    .addOption(choiceOption("--type <type>", "the type of the listed springs (default: by the columns)", typeNames))
    .addHelpText("after", examples("check spring.yaml", "check stock.csv --material DH -o results.csv"))
    .action(run);
  for (const option of listOptions()) command.addOption(option);
}
