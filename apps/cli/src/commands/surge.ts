import { describeVerdict, formatMessage } from "@springwright/formats";
import { type AnySpring, type Assessment, check, surgeOf } from "@springwright/problems";
import { isChangedBySurge, speedsOf } from "@springwright/problems/internal";
import type { Command } from "commander";
import { namingFlags } from "../beam";
import { EXIT_FAILED } from "../errors";
import { type Loaded, loadSpring } from "../load";
import {
  csvOption,
  encodingOption,
  examples,
  frequenciesFrom,
  type InputFlags,
  jsonOption,
  type OutputOptions,
  type ReportFlags,
  unitsOption,
  warnOfUnitsInJson,
} from "../options";
import { reportOption, writeReport } from "../report/write";
import { note, paint, print, printJson, printPieces } from "../terminal";
import { assumptionLines, checkLines, printWarnings, titleLine } from "../text/assessment";
import { pointTable, resonanceTable, surgeCsv, surgeJson, worstTable } from "../text/surge";
import { table } from "../text/table";

interface SurgeFlags extends InputFlags, OutputOptions, ReportFlags {
  at?: string;
  csv?: boolean;
}

/** A spring that buckles or goes solid has no surge to show. */
async function reportImpossible(
  assessment: Assessment<AnySpring>,
  { units }: Loaded,
  flags: SurgeFlags,
): Promise<void> {
  const text = assessment.impossible
    ? formatMessage(assessment.impossible.message, units)
    : "The spring buckles within its stroke.";
  await writeReport(flags, ({ sheet }) => sheet(assessment, { units }));
  process.exitCode = EXIT_FAILED;
  if (flags.json)
    printJson({ ok: false, buckled: assessment.buckled || !assessment.impossible, message: text, speeds: [] });
  else if (flags.csv) note(text);
  else print([paint("red", text)]);
}

async function run(path: string, flags: SurgeFlags): Promise<void> {
  warnOfUnitsInJson(flags);
  const loaded = await loadSpring(path, flags);
  if (!loaded) return;
  const { spring, units, fileUnits } = loaded;
  const speeds = flags.at === undefined ? undefined : frequenciesFrom(flags.at, fileUnits);
  const assessment = check(spring, { tolerances: false });
  const goesSolid = assessment.values.contactForce === null && assessment.impossible;
  const response = goesSolid ? null : loaded.withLines(() => surgeOf(spring));
  if (!response) {
    await reportImpossible(assessment, loaded, flags);
    return;
  }

  const highest = Math.max(0, ...(speeds ?? []));
  const wider = highest > speedsOf(spring).max && namingFlags({ "speeds.max": "--at" }, () => surgeOf(spring, highest));
  const chosen = speeds?.map((wider || response).at);
  const tables = [
    worstTable(response, units),
    chosen ? pointTable(chosen, units) : resonanceTable(response, spring, units),
  ];
  await writeReport(flags, ({ surgePage }) => surgePage(assessment, response, tables, units));
  if (flags.json) printJson(surgeJson(response, chosen ?? response.sweep(), assessment));
  else if (flags.csv) await printPieces(surgeCsv(chosen ?? response.sweep(), units));
  else {
    const checks = assessment.checks.filter(({ quantity, ok }) => !ok || isChangedBySurge(quantity));
    print(
      titleLine(spring.name, `surge under the cam; ${describeVerdict(assessment)}`),
      table(tables[0].headings, tables[0].rows, "lrrrl"),
      table(tables[1].headings, tables[1].rows, "r"),
      chosen
        ? []
        : ["These are the ends of the range and the strongest resonances; --csv and --json give the whole sweep."],
      checkLines({ ...assessment, checks }, units),
      assumptionLines(assessment, units),
    );
  }
  printWarnings(assessment, units);
  if (!assessment.ok) process.exitCode = EXIT_FAILED;
}

export function register(program: Command): void {
  program
    .command("surge")
    .summary("force, stress and coil gap under a cam, at each speed")
    .description("Give the steady vibration of a spring under the cam that its file describes in motion.")
    .argument("<file>", "a spring with motion, or a requirement to design first")
    .option("--at <speeds>", "only these cam speeds, separated by commas: in Hz, or with a unit as in 3000rpm")
    .addOption(csvOption("print CSV, with a row for each speed"))
    .addOption(reportOption("the tables and the charts"))
    .addOption(encodingOption())
    .addOption(unitsOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples("surge spring.yaml --report surge.html", "surge spring.yaml --at 2000rpm,3000rpm --csv"),
    )
    .action(run);
}
