import {
  csvHeader,
  csvLine,
  describeObjective,
  formatMessage,
  quantityColumns,
  readRequirement,
  springJson,
  type UnitSystem,
} from "@springwright/formats";
import {
  type AnyRequirement,
  type AnySpring,
  type Assessment,
  check,
  type Front,
  pareto,
} from "@springwright/problems";
import { quantitiesOf, wordIn } from "@springwright/problems/internal";
import type { Command } from "commander";
import { readInput, readOptionsFor } from "../files";
import { noteFileWarnings, warnOfUnusedSeed, withLines } from "../load";
import type { ReportFlags } from "../options";
import {
  csvOption,
  encodingOption,
  examples,
  type InputFlags,
  jsonOption,
  type OutputOptions,
  searchSeedOption,
  unitsOption,
  warnOfUnitsInJson,
  wholeNumber,
} from "../options";
import { formatNamed, outputName, writeOutput } from "../output";
import { progressBar } from "../progress";
import { reportOption, writeReport } from "../report/write";
import { note, print, printPieces, wrap } from "../terminal";
import { assumptionLines, titleLine } from "../text/assessment";
import { candidateColumns } from "../text/candidates";
import { printNoDesign } from "../text/no-design";
import { table } from "../text/table";

interface ParetoFlags extends InputFlags, OutputOptions, ReportFlags {
  seed?: number;
  points?: number;
  csv?: boolean;
  output?: string;
}

function frontAsCsv(
  { front, compromise }: Front<AnySpring>,
  assessed: Assessment<AnySpring>[],
  units: UnitSystem,
): string[] {
  const { headings, cells } = quantityColumns(quantitiesOf(front[0].spring), units);
  const lines = front.map(({ spring, material }, index) =>
    csvLine([index === compromise, material, wordIn(spring, "ends"), ...cells(assessed[index].values)]),
  );
  return [csvHeader(["compromise", "material", "ends", ...headings]), ...lines];
}

function frontAsJson(result: Front<AnySpring>, assessed: Assessment<AnySpring>[]): string[] {
  const front = assessed.map((assessment) => ({ spring: springJson(assessment) }));
  const notes = result.notes.map((text) => formatMessage(text, "metric"));
  return [`${JSON.stringify({ ...result, front, notes }, null, 2)}\n`];
}

/** The extension decides. Without one it is CSV, but --json chooses for standard output. */
function formatOf(output: string, { json }: ParetoFlags): "csv" | "json" {
  return formatNamed("--output", output, ["csv", "json"]) ?? (json && output === "-" ? "json" : "csv");
}

const MOST_ROWS = 24;

function printFront({ front, objectives, compromise, notes }: Front<AnySpring>, units: UnitSystem): void {
  const { headings, cells } = candidateColumns(
    front,
    objectives.map(({ quantity }) => quantity),
    units,
  );
  const stride = Math.ceil(front.length / MOST_ROWS);
  const rows = front.flatMap((candidate, index) => {
    if (index === compromise) return [{ cells: ["*", ...cells(candidate)], style: "green" as const }];
    return index % stride === 0 || index === front.length - 1 ? [{ cells: ["", ...cells(candidate)] }] : [];
  });
  const remarks = [
    ...notes.map((text) => formatMessage(text, units)),
    ...(front.length > 1
      ? ["* The compromise: the spring that comes nearest to the best value of every objective."]
      : []),
    ...(rows.length < front.length
      ? [`${rows.length} of ${front.length} springs; --csv and --json give them all.`]
      : []),
  ];
  print(
    titleLine(front[0].spring.name, objectives.map(describeObjective).join(" against ")),
    table(["", ...headings], rows),
    remarks.flatMap((remark) => wrap(remark)),
    assumptionLines(check(front[compromise].spring, { vibration: false }), units),
  );
}

async function run(path: string, flags: ParetoFlags): Promise<void> {
  const format = flags.output === undefined ? undefined : formatOf(flags.output, flags);
  const { text, file: name } = await readInput(path, flags);
  const file = readRequirement<AnyRequirement>(text, readOptionsFor(name));
  noteFileWarnings(file, name);
  if (format !== "csv") warnOfUnitsInJson(flags);
  warnOfUnusedSeed(file.requirement, flags);
  const units = flags.units ?? file.units;
  const bar = progressBar("Tracing the front");
  const result = withLines(file, () =>
    pareto(file.requirement, { seed: flags.seed, points: flags.points, onProgress: bar.update }),
  );
  bar.stop();
  await writeReport(flags, ({ frontPage, noDesignPage }) =>
    result.ok ? frontPage(result, file.requirement, units) : noDesignPage(result, file.requirement, units),
  );
  if (!result.ok) {
    printNoDesign(result, units, flags.json);
    return;
  }
  // CSV and JSON have every quantity. The table does not need the beam model, which is slow.
  const assessed = flags.output || flags.json || flags.csv ? result.front.map(({ spring }) => check(spring)) : [];
  if (flags.output) {
    writeOutput(flags.output, format === "json" ? frontAsJson(result, assessed) : frontAsCsv(result, assessed, units));
    note(`Wrote ${outputName(flags.output)}.`);
  }
  if (flags.output === "-") return;
  if (flags.json) await printPieces(frontAsJson(result, assessed));
  else if (flags.csv) await printPieces(frontAsCsv(result, assessed, units));
  else printFront(result, units);
}

export function register(program: Command): void {
  program
    .command("pareto")
    .summary("trade two or three objectives against each other")
    .description(
      "Give the trade-off front of a requirement that lists two or three quantities under minimize and maximize.",
    )
    .argument("<file>", "a requirement, in YAML or JSON")
    .option("--points <n>", "about how many springs to look for", wholeNumber(2, 2000))
    .addOption(searchSeedOption())
    .addOption(csvOption())
    .option("-o, --output <file>", "also write the front to a .csv or .json file")
    .addOption(reportOption("the front's chart and table"))
    .addOption(encodingOption())
    .addOption(unitsOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("pareto trade-off.yaml", "pareto trade-off.yaml -o front.csv"))
    .action(run);
}
