import { bucklingDeflection, drivenModes, limits, modes } from "@springwright/dynamics";
import { formatNumber, formatQuantity, fromSi } from "@springwright/formats";
import { check } from "@springwright/problems";
import { descriptionOf, excitationWords, type TypeDescription } from "@springwright/problems/internal";
import type { Command } from "commander";
import { type BeamFlags, beamFrom, namingFlags, reportBuckled, withBeamOptions } from "../beam";
import { UsageError } from "../errors";
import { type Loaded, loadSpring } from "../load";
import { examples, warnOfUnitsInJson, warnUnused, wholeNumber } from "../options";
import { reportOption, writeReport } from "../report/write";
import { note, print, printJson } from "../terminal";
import { titleLine } from "../text/assessment";
import { table } from "../text/table";

interface ModesFlags extends BeamFlags {
  count?: number;
}

/** For a type of spring without a beam model. */
async function printOnlyMode(
  { spring, units }: Loaded,
  { quantity, kind, conditions }: NonNullable<TypeDescription["onlyMode"]>,
  flags: ModesFlags,
): Promise<void> {
  const only = `For ${descriptionOf(spring).name} springs, only the lowest ${kind} mode is known (${conditions}).`;
  if (flags.supports || flags.deflection) throw new UsageError(`${only} Leave out --supports and --deflection.`);
  if (flags.count !== 1) warnUnused(flags, ["count"], "only one mode is known");
  const assessment = check(spring);
  const frequency = assessment.values[quantity];
  await writeReport(flags, ({ sheet }) => sheet(assessment, { units }));
  note(only);
  if (flags.json) printJson({ buckled: false, modes: [{ frequency, kind }] });
  else
    print(titleLine(spring.name, `lowest ${kind} mode ${formatQuantity(quantity, frequency, units)}, ${conditions}`));
}

async function run(path: string, flags: ModesFlags): Promise<void> {
  warnOfUnitsInJson(flags);
  const loaded = await loadSpring(path, flags);
  if (!loaded) return;
  const { spring, units } = loaded;
  const { onlyMode, underTension } = descriptionOf(spring);
  if (onlyMode) {
    await printOnlyMode(loaded, onlyMode, flags);
    return;
  }
  const beam = beamFrom(spring, loaded, flags);
  const { helix, options } = beam;
  const result = namingFlags({ count: "--count", deflection: "--deflection" }, () =>
    modes(helix, { ...options, count: flags.count }),
  );
  if (result.buckled) {
    await reportBuckled(result, "modes", beam, loaded, flags);
    return;
  }
  const buckling = underTension ? null : bucklingDeflection(helix, options);
  const { mass, surgeFrequency } = check(spring, { vibration: false }).values;
  const share = (effective: number): string => `${((100 * effective) / Number(mass)).toFixed(1)}%`;
  const driven = options.supports === "clamped-clamped" && drivenModes(helix, { ...options, count: flags.count });
  const excited = driven && !driven.buckled ? driven.modes.map(excitationWords) : [];
  const rows = result.modes.map(({ frequency, kind, effectiveMass: { axial, lateral } }, index) => [
    String(index + 1),
    `${formatNumber(frequency)} Hz`,
    kind,
    share(axial),
    share(lateral),
    ...excited.slice(index, index + 1),
  ]);
  const headings = ["Mode", "Frequency", "Kind", "Axial mass", "Lateral mass", ...(driven ? ["Axial drive"] : [])];
  const subject = `natural frequencies, ${beam.state}`;
  const stability =
    buckling === null
      ? "The spring does not buckle before it closes."
      : `The spring buckles at ${formatQuantity("stroke", buckling, units)}.`;
  const remarks = [
    `The surge formula gives ${formatQuantity("surgeFrequency", surgeFrequency, units)}. ${underTension ?? stability}`,
    ...(flags.deflection === undefined
      ? ["The frequencies change under load. The check command gives the lowest one over the stroke."]
      : []),
    `Each mass is the mode's effective mass, as a percentage of the spring's mass.${underTension ? "" : " End coils are not modelled: real springs have lower frequencies."}`,
  ];
  await writeReport(flags, ({ modesPage }) =>
    modesPage(loaded, beam, result, { subject, table: { headings, rows }, remarks }),
  );
  const grams = (mass: number): number => fromSi(mass, "mass", "metric");
  if (flags.json) {
    printJson({
      buckled: false,
      supports: options.supports,
      bucklingDeflection: buckling && fromSi(buckling, "length", "metric"),
      modes: result.modes.map(({ frequency, kind, effectiveMass: { axial, lateral } }) => ({
        frequency,
        kind,
        effectiveMass: { axial: grams(axial), lateral: grams(lateral) },
      })),
    });
    return;
  }
  print(titleLine(spring.name, subject), table(headings, rows, "rrlrrl"), remarks);
}

export function register(program: Command): void {
  withBeamOptions(program.command("modes"))
    .summary("natural frequencies, from the 3D beam model")
    .description("Give a spring's natural frequencies and the kind of each mode, free or under load.")
    .option("--count <n>", "how many modes (default: 6)", wholeNumber(1, limits.modes))
    .addOption(reportOption("the mode shapes, and the frequencies against deflection"))
    .addHelpText("after", examples("modes spring.yaml", "modes spring.yaml --deflection working --count 10"))
    .action(run);
}
