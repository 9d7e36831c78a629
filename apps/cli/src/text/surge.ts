// The surge under a cam as tables, JSON and CSV.
import type { SurgePoint, SurgeResponse, WorstValue } from "@springwright/dynamics";
import {
  csvHeader,
  csvLine,
  formatMessage,
  formatNumber,
  formatQuantity,
  fromSi,
  quantityColumns,
  type UnitSystem,
} from "@springwright/formats";
import { quantities } from "@springwright/physics";
import type { AnySpring, Assessment } from "@springwright/problems";
import { speedsOf } from "@springwright/problems/internal";
import type { Cells } from "./table";

const columns = ["greatestForce", "leastForce", "contactForce", "dynamicStress", "leastGap"] as const;

const MOST_RESONANCES = 8;

const speedCells = (speed: number): string[] => [formatNumber(60 * speed), formatNumber(speed)];

export function worstTable(response: SurgeResponse, units: UnitSystem): Cells {
  const worst = response.worst();
  const rows = [...columns, "fatigueSafety" as const].flatMap((name) => {
    if (!worst[name]) return [];
    const { value, speed, resonance } = worst[name];
    const cause =
      resonance && `harmonic ${resonance.harmonic} at ${formatNumber(response.modes[resonance.mode].frequency)} Hz`;
    return [[quantities[name].label, formatQuantity(name, value, units), ...speedCells(speed), cause ?? "none"]];
  });
  return { headings: ["Worst of all speeds", "Value", "rpm", "Hz", "Resonance"], rows };
}

export function pointTable(points: readonly SurgePoint[], units: UnitSystem, harmonics?: readonly string[]): Cells {
  const rows = points.map((point, index) => [
    ...speedCells(point.speed),
    ...(harmonics ? [harmonics[index]] : []),
    ...columns.map((name) => formatQuantity(name, point[name], units)),
  ]);
  return {
    headings: ["rpm", "Hz", ...(harmonics ? ["Harmonic"] : []), ...columns.map((name) => quantities[name].label)],
    rows,
  };
}

/** The two ends of the range of speeds, and the strongest resonances between them. */
export function resonanceTable(response: SurgeResponse, spring: AnySpring, units: UnitSystem): Cells {
  const { min, max } = speedsOf(spring);
  const byStress = response.resonances.toSorted((a, b) => b.stress - a.stress);
  // Sideways modes come in pairs, which make one peak.
  const strongest = byStress
    .filter(({ speed }, rank) => byStress.slice(0, rank).every((other) => Math.abs(other.speed / speed - 1) > 0.005))
    .slice(0, MOST_RESONANCES);
  const harmonicAt = new Map([
    [min, ""],
    [max, ""],
    ...strongest.map(({ speed, harmonic }) => [speed, String(harmonic)] as const),
  ]);
  const speeds = [...harmonicAt.keys()].sort((a, b) => a - b);
  return pointTable(
    speeds.map(response.at),
    units,
    speeds.map((speed) => harmonicAt.get(speed) ?? ""),
  );
}

const metric = (name: (typeof columns)[number] | "fatigueSafety", value: number): number =>
  fromSi(value, quantities[name].dimension, "metric");

export function surgeJson(
  response: SurgeResponse,
  points: readonly SurgePoint[],
  assessment: Assessment<AnySpring>,
): object {
  const worst = response.worst();
  const worstJson = (name: Parameters<typeof metric>[0], { value, speed, resonance }: WorstValue): object => ({
    value: metric(name, value),
    speed,
    harmonic: resonance?.harmonic ?? null,
  });
  return {
    ok: assessment.ok,
    buckled: false,
    harmonics: response.harmonics,
    worst: Object.fromEntries(
      [...columns, "fatigueSafety" as const].flatMap((name) =>
        worst[name] ? [[name, worstJson(name, worst[name])]] : [],
      ),
    ),
    modes: response.modes,
    resonances: response.resonances.map((each) => ({ ...each, stress: metric("dynamicStress", each.stress) })),
    speeds: points.map((point) => ({
      speed: point.speed,
      ...Object.fromEntries(columns.map((name) => [name, metric(name, point[name])])),
    })),
    warnings: assessment.warnings.map((warning) => formatMessage(warning, "metric")),
    assumptions: assessment.assumptions.map((assumption) => formatMessage(assumption, "metric")),
  };
}

export function surgeCsv(points: readonly SurgePoint[], units: UnitSystem): string[] {
  const { headings, cells } = quantityColumns(columns, units);
  const lines = points.map((point) => csvLine([point.speed, 60 * point.speed, ...cells(point)]));
  return [csvHeader(["speed (Hz)", "speed (rpm)", ...headings]), ...lines];
}
