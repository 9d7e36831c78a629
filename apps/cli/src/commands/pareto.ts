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
import { type Assessment, check, type Front, pareto, profileOf } from "@springwright/problems";
import { type Command, Option } from "commander";
import { readInput, writeOutput } from "../files";
import { withLines } from "../load";
import { examples, jsonOption, type OutputOptions, unitsOption, wholeNumber } from "../options";
import { progressBar } from "../progress";
import { type ReportFlags, reportOption, writeReport } from "../report/write";
import { note, print, printJson, printPieces, wrap } from "../terminal";
import { assumptionLines, titleLine } from "../text/assessment";
import { candidateColumns } from "../text/candidates";
import { printNoDesign } from "../text/no-design";
import { table } from "../text/table";

interface ParetoFlags extends OutputOptions, ReportFlags {
  seed?: number;
  points?: number;
  csv?: boolean;
  output?: string;
}

function frontAsCsv({ front, compromise }: Front, assessed: Assessment[], units: UnitSystem): string[] {
  const { headings, cells } = quantityColumns(profileOf(front[0].spring.type).quantities, units);
  const lines = front.map(({ spring, material }, index) =>
    csvLine([
      index === compromise,
      material,
      "ends" in spring ? spring.ends : undefined,
      ...cells(assessed[index].values),
    ]),
  );
  return [csvHeader(["compromise", "material", "ends", ...headings]), ...lines];
}

const MOST_ROWS = 24;

function printFront({ front, objectives, compromise, notes }: Front, units: UnitSystem): void {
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
    ...(front.length > 1 ? ["* The compromise: the spring nearest to being best at everything."] : []),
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
  const { bytes, file: name } = readInput(path);
  const file = readRequirement(bytes, { file: name });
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
  // Files carry every quantity, and the beam model's are too slow to compute for the table alone.
  const assessed = flags.output || flags.json || flags.csv ? result.front.map(({ spring }) => check(spring)) : [];
  if (flags.output) {
    writeOutput(flags.output, frontAsCsv(result, assessed, units));
    note(`Wrote ${flags.output}.`);
  }
  if (flags.json) {
    const front = assessed.map((assessment) => ({ spring: springJson(assessment) }));
    printJson({ ...result, front, notes: result.notes.map((text) => formatMessage(text, "metric")) });
  } else if (flags.csv) await printPieces(frontAsCsv(result, assessed, units));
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
    .option("--seed <n>", "seed of the search for volute springs (default: 1)", wholeNumber(0))
    .addOption(new Option("--csv", "print CSV").conflicts("json"))
    .option("-o, --output <file.csv>", "also write the front as CSV")
    .addOption(reportOption("the front's chart and table"))
    .addOption(unitsOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("pareto trade-off.yaml", "pareto trade-off.yaml -o front.csv"))
    .action(run);
}
