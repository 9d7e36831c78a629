import { closingDeflection, dynamicStiffness, harmonicResponse, type ResponsePoint } from "@springwright/dynamics";
import {
  csvHeader,
  csvLine,
  formatMeasure,
  formatNumber,
  fromSi,
  type UnitSystem,
  unitOf,
} from "@springwright/formats";
import { descriptionOf } from "@springwright/problems/internal";
import type { Command } from "commander";
import { type BeamFlags, beamFrom, namingFlags, reportBuckled, withBeamOptions } from "../beam";
import type { Beam } from "../beam-state";
import { UsageError } from "../errors";
import { loadSpring } from "../load";
import { csvOption, examples, frequenciesFrom, valueOption, warnOfUnitsInJson, warnUnused } from "../options";
import { reportOption, writeReport } from "../report/write";
import { print, printJson, printPieces, warn } from "../terminal";
import { titleLine } from "../text/assessment";
import { table } from "../text/table";

interface ResponseFlags extends BeamFlags {
  force?: string;
  damping?: string;
  at?: string;
  stiffness?: boolean;
  csv?: boolean;
}

const isPeak = ({ amplitude }: ResponsePoint, index: number, points: readonly ResponsePoint[]): boolean =>
  amplitude > points[index - 1]?.amplitude && amplitude >= points[index + 1]?.amplitude;

function warnOfClashing(points: readonly ResponsePoint[], { helix, options }: Beam, units: UnitSystem): void {
  const room = options.extension ?? closingDeflection(helix) - (options.deflection ?? 0);
  if (points.every(({ amplitude }) => amplitude <= room)) return;
  const travel = formatMeasure({ value: room, dimension: "length" }, units);
  const closing =
    options.extension === 0
      ? "The coils touch: stretch the spring with --deflection."
      : `The coils close after ${travel} more.`;
  warn(`${closing} Larger amplitudes exist only in the linear model: the real coils would clash.`);
}

async function run(path: string, flags: ResponseFlags): Promise<void> {
  warnOfUnitsInJson(flags);
  if (flags.stiffness) warnUnused(flags, ["force"], "the dynamic stiffness is the same at any force");
  const loaded = await loadSpring(path, flags);
  if (!loaded) return;
  const { spring, units, fileUnits } = loaded;
  const { onlyMode, name } = descriptionOf(spring);
  if (onlyMode) throw new UsageError(`response needs the beam model, and ${name} springs have none. Use modes.`);
  const beam = beamFrom(spring, loaded, flags);
  const force =
    flags.force === undefined ? (beam.options.force ?? 1) : valueOption("--force", flags.force, "force", fileUnits);
  const damping =
    flags.damping === undefined ? beam.options.damping : valueOption("--damping", flags.damping, "number", fileUnits);
  const frequencies = flags.at === undefined ? undefined : frequenciesFrom(flags.at, fileUnits);
  const analyse = flags.stiffness ? dynamicStiffness : harmonicResponse;
  const named = { frequencies: "--at", damping: "--damping", force: "--force", deflection: "--deflection" };
  const result = namingFlags(named, () => analyse(beam.helix, { ...beam.options, force, damping, frequencies }));
  if (result.buckled) {
    await reportBuckled(result, "points", beam, loaded, flags);
    return;
  }

  if (!flags.stiffness) warnOfClashing(result.points, beam, units);
  const dimension = flags.stiffness ? "rate" : "length";
  const pointsIn = (system: UnitSystem): ResponsePoint[] =>
    result.points.map(({ frequency, amplitude, phase }) => ({
      frequency,
      amplitude: fromSi(amplitude, dimension, system),
      phase: fromSi(phase, "angle", system),
    }));
  const points = pointsIn(units);
  const headings = [
    "Frequency (Hz)",
    `${flags.stiffness ? "Stiffness" : "Amplitude"} (${unitOf(dimension, units)})`,
    "Phase (°)",
  ];
  const stride = frequencies ? 1 : Math.ceil(points.length / 16);
  const rows = points.flatMap((point, index) => {
    const peak = !frequencies && isPeak(point, index, points);
    return peak || index % stride === 0
      ? [
          [
            formatNumber(point.frequency),
            formatNumber(point.amplitude),
            point.phase.toFixed(1).replace("-0.0", "0.0"),
            peak ? "peak" : "",
          ],
        ]
      : [];
  });
  const subject = flags.stiffness
    ? "dynamic stiffness"
    : `axial response to ${formatMeasure({ value: force, dimension: "force" }, units)}`;
  const closing = [
    ...(beam.options.supports === "clamped-clamped"
      ? [
          "The upper plate is driven along the axis; the lower one is still.",
          ...(flags.stiffness
            ? []
            : [
                "A plate that is driven by a force is free to move, so the first peak is at about half the surge frequency.",
              ]),
        ]
      : []),
    ...(frequencies ? [] : [`${rows.length} of the sweep's ${points.length} points; --csv and --json give them all.`]),
  ];
  const shown = {
    subject: `${subject}, ${beam.state}`,
    table: { headings: [...headings, ""], rows },
    remarks: closing,
  };
  await writeReport(flags, ({ responsePage }) => responsePage(loaded, result, shown, flags.stiffness));
  if (flags.json)
    printJson({
      buckled: false,
      supports: beam.options.supports,
      force,
      resonances: result.resonances,
      points: pointsIn("metric"),
    });
  else if (flags.csv) await printPieces([csvHeader(headings), ...points.map((point) => csvLine(Object.values(point)))]);
  else print(titleLine(spring.name, shown.subject), table(shown.table.headings, rows, "rrrl"), closing);
}

export function register(program: Command): void {
  withBeamOptions(program.command("response"))
    .summary("harmonic response, from the 3D beam model")
    .description(
      "Give the axial motion of a spring's driven end under a harmonic force: a sweep, or at chosen frequencies.",
    )
    .option("--force <force>", "the force's amplitude (default: the working force, or 1 N)")
    .option("--damping <ratio>", "the damping ratio of each mode (default: 0.02)")
    .option("--at <hz,hz>", "frequencies, separated by commas, in place of a sweep")
    .option("--stiffness", "give the dynamic stiffness: force per unit of travel of the driven end")
    .addOption(csvOption())
    .addOption(reportOption("the response curve"))
    .addHelpText("after", examples("response spring.yaml", 'response spring.yaml --force "100 N" --at 25,150'))
    .action(run);
}
