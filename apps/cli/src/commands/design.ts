import { extname } from "node:path";
import {
  assessmentJson,
  describeObjective,
  describeSpring,
  type RequirementFile,
  readRequirement,
  springJson,
  type UnitSystem,
  writeFields,
} from "@springwright/formats";
import { savedFields } from "@springwright/formats/internal";
import { type AnyRequirement, type AnySpring, check, type Design, profileOf } from "@springwright/problems";
import { descriptionOf, isExact, targetsOf, travelOf } from "@springwright/problems/internal";
import type { Command } from "commander";
import { designWithProgress } from "../designing";
import { UsageError } from "../errors";
import { readInput, readOptionsFor } from "../files";
import type { DesignFlags } from "../flags";
import { noteFileWarnings, throwWithLines, warnOfUnusedSeed, withFileWarnings } from "../load";
import {
  csvOption,
  encodingOption,
  examples,
  jsonOption,
  searchSeedOption,
  unitsOption,
  warnOfUnitsInJson,
  warnUnused,
  wholeNumber,
} from "../options";
import { outputName, writeOutput } from "../output";
import { reportOption, writeReport } from "../report/write";
import { givenListFlag, listOptions } from "../stock/flags";
import { note, print, printJson } from "../terminal";
import {
  assumptionLines,
  checkLines,
  figureBlocks,
  loadLines,
  printWarnings,
  titleLine,
  toleranceLines,
} from "../text/assessment";
import { candidateColumns } from "../text/candidates";
import { printNoDesign } from "../text/no-design";
import { concernLines, orderLines } from "../text/summary";
import { table } from "../text/table";

function printDesign({ best, objective, alternatives }: Design<AnySpring>, units: UnitSystem): void {
  const { size, form } = profileOf(best.spring.type).stock;
  const others = candidateColumns([best, ...alternatives], [size, objective.quantity, "mass"], units);
  const always = ["activeCoils", "surgeFrequency", "naturalFrequency", ...profileOf(best.spring.type).keyDimensions];
  const inChecks = best.checks.map(({ quantity }) => quantity).filter((quantity) => !always.includes(quantity));
  print(
    titleLine(best.spring.name, `${describeSpring(best, units)} (${describeObjective(objective)})`),
    [...orderLines(best, units), ...concernLines(best, units)],
    loadLines(best, units),
    checkLines(best, units),
    ...figureBlocks(best, units, inChecks, [objective]),
    toleranceLines(best, units),
    alternatives.length === 0
      ? []
      : table([`Next best ${form}`, ...others.headings.slice(1)], alternatives.map(others.cells)),
    assumptionLines(best, units),
  );
}

function save(path: string, spring: AnySpring, units: UnitSystem): void {
  const fields = savedFields(check(spring, { tolerances: false }), units);
  writeOutput(path, writeFields(fields, /\.json$/i.test(path) ? "json" : "yaml"));
  note(`Saved the spring to ${outputName(path)}.`);
}

/** A report's chart has at least this many wires, however few are printed. */
const CHARTED_WIRES = 15;

async function designFresh(file: RequirementFile<AnyRequirement>, flags: DesignFlags): Promise<void> {
  const units = flags.units ?? file.units;
  const { requirement } = file;
  const printed = flags.alternatives ?? (flags.json ? 10 : 3);
  const alternatives = flags.report ? Math.max(printed, CHARTED_WIRES) : printed;
  const found = await designWithProgress(requirement, { alternatives, seed: flags.seed }).catch(throwWithLines(file));
  await writeReport(flags, ({ sheet, noDesignPage }) =>
    found.ok ? sheet(found.best, { units, requirement, design: found }) : noDesignPage(found, requirement, units),
  );
  if (!found.ok) {
    printNoDesign(found, units, flags.json);
    return;
  }
  const result = { ...found, alternatives: found.alternatives.slice(0, printed) };
  if (flags.save) save(flags.save, result.best.spring, file.units);
  if (flags.json) {
    const others = result.alternatives.map(({ spring }) => ({
      spring: springJson(check(spring, { tolerances: false })),
    }));
    printJson({
      ...withFileWarnings(assessmentJson(result.best), file),
      objective: result.objective,
      alternatives: others,
    });
  } else printDesign(result, units);
  printWarnings(result.best, units);
}

function warnOfUnusedFlags(requirement: AnyRequirement, flags: DesignFlags): void {
  if (flags.from === undefined) warnOfUnitsInJson(flags);
  if (flags.from === undefined) warnOfUnusedSeed(requirement, flags);
  else warnUnused(flags, ["seed"], "listed springs are chosen without random numbers");
  const { loading } = descriptionOf(requirement);
  const { stroke, rate, positions } = travelOf(requirement, loading);
  const hasSingleLoad = targetsOf(requirement, loading).some(({ load }) => isExact(load));
  if (typeof stroke !== "number" && typeof rate !== "number" && positions === undefined && !hasSingleLoad)
    warnUnused(flags, ["tolerance"], "a range must be met as it stands");
}

function flagForListedSprings(flags: DesignFlags): string | undefined {
  if (flags.tolerance !== undefined) return "--tolerance";
  return flags.csv ? "--csv" : givenListFlag(flags);
}

async function run(path: string, flags: DesignFlags): Promise<void> {
  const listFlag = flags.from === undefined && flagForListedSprings(flags);
  if (listFlag) throw new UsageError(`${listFlag} is for listed springs. Add --from stock.csv, or leave it out.`);
  if (flags.save && !/^(\.ya?ml|\.json)?$/i.test(extname(flags.save))) {
    throw new UsageError(
      `--save: "${flags.save}" is not a spring file's name. End it in .yaml or .json; export writes other formats.`,
    );
  }
  if (path === "-" && flags.from === "-")
    throw new UsageError("The requirement and --from cannot both be standard input. Give a file name for one.");
  const { text, file: name } = await readInput(path, { ...flags, prefersUtf8: flags.from !== undefined });
  const file = readRequirement<AnyRequirement>(text, readOptionsFor(name));
  noteFileWarnings(file, name);
  warnOfUnusedFlags(file.requirement, flags);
  if (flags.from === undefined) await designFresh(file, flags);
  else {
    const { designFromStock } = await import("../stock/select");
    await designFromStock(file, flags.from, flags, (spring) => flags.save && save(flags.save, spring, file.units));
  }
}

export function register(program: Command): void {
  const command = program
    .command("design")
    .summary("find the best spring for a requirement")
    .description(
      "Find the best spring for a requirement, and the best on other wires. If none exists, say which limits conflict.",
    )
    .argument("<file>", "a requirement, in YAML or JSON")
    .option("--save <file>", "save the spring as .yaml or .json, for check, modes and export")
    .option("--alternatives <n>", "how many other wires to show, or all (default: 3, or 10 with --json)", (text) =>
      text === "all" ? Infinity : wholeNumber(0)(text),
    )
    .option("--from <list>", "choose among listed springs: a CSV or .xlsx file, or the series ms24585 or ms24586")
    .option("--tolerance <share>", "how far a listed spring may miss the stroke, rate, lengths or loads (default: 10%)")
    .addOption(searchSeedOption())
    .addOption(reportOption("the data sheet, or the conflicts"))
    .addOption(encodingOption())
    .addOption(unitsOption("units of the text; with --from, also of the list's numbers that have no unit"))
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "design need.yaml",
        "design need.yaml --save spring.yaml --report sheet.html",
        "design need.yaml --from stock.csv --tolerance 5%",
      ),
    )
    .action(run);
  command.optionsGroup("Options for --from:");
  command.addOption(csvOption("print the matches as CSV, with the list's other columns copied"));
  for (const option of listOptions()) command.addOption(option);
}
