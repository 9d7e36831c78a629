// The charts of a spring under a cam.
import type { DrivenMode, Resonance, SurgeTurn } from "@springwright/dynamics";
import { formatNumber, formatQuantity } from "@springwright/formats";
import type { SurgeCurves } from "@springwright/problems";
import { isExcited } from "@springwright/problems/internal";
import type { Point } from "../svg";
import { type Axis, extentOf, measured } from "./axis";
import { type ChartOptions, DEFAULT_WIDTH, figure } from "./figure";
import type { Callout } from "./labels";
import { colours, DASHED, DOTTED, type Series } from "./series";

const rpm = (speed: number): number => 60 * speed;
const rpmText = (speed: number): string => `${formatNumber(rpm(speed))} rpm`;

function speedAxis({ points }: SurgeCurves): Axis & { range: readonly [number, number] } {
  const [low, high] = extentOf(points.map(({ speed }) => rpm(speed)));
  return { label: "Cam speed", unit: "rpm", range: low < high ? [low, high] : [0.9 * low, 1.1 * high] };
}

/** In pixels. Resonances that lie closer than this share one label. */
const LABEL_ROOM = 20;

/** The resonances that can be told apart at this width, from the strongest. Those under 2% of the strongest do not show. */
function clearest(curves: SurgeCurves, { width = DEFAULT_WIDTH }: ChartOptions): Resonance[] {
  const [low, high] = speedAxis(curves).range;
  const strongest = curves.resonances.toSorted((a, b) => b.stress - a.stress);
  const kept: Resonance[] = [];
  for (const next of strongest.filter(({ stress }) => stress > 0.02 * strongest[0].stress)) {
    const isClear = ({ speed }: Resonance): boolean =>
      Math.abs(rpm(speed - next.speed)) * (width - 70) > LABEL_ROOM * (high - low);
    if (kept.every(isClear)) kept.push(next);
  }
  return kept;
}

/** The greatest stress against the cam's speed, with each resonance labelled by its harmonic. From `surgeCurves`. */
export function surgeChart(curves: SurgeCurves, options: ChartOptions = {}): string {
  const { units = "metric" } = options;
  const { points, worst, staticStress } = curves;
  const x = speedAxis(curves);
  const stress = measured("Greatest stress", "stress", units);
  const [least, greatest] = extentOf([staticStress, ...points.map(({ dynamicStress }) => dynamicStress)]).map(
    stress.of,
  );
  const room = Math.max(greatest - least, 0.01 * greatest);
  const y = { ...stress, range: [Math.max(0, least - 0.1 * room), greatest + 0.15 * room] as const };
  const line = points.map(({ speed, dynamicStress }): Point => [rpm(speed), stress.of(dynamicStress)]);
  const nearestTo = (speed: number): Point =>
    line.reduce((best, next) => (Math.abs(next[0] - rpm(speed)) < Math.abs(best[0] - rpm(speed)) ? next : best));
  const text = (value: number): string => formatQuantity("dynamicStress", value, units);
  const series: Series[] = [
    {
      label: `At low speed, ${text(staticStress)}`,
      mark: "line",
      points: x.range.map((speed): Point => [speed, stress.of(staticStress)]),
      colour: colours.slate,
      dash: DASHED,
      weight: 1.25,
    },
    { label: "Under the cam", mark: "line", points: line, colour: colours.blue },
    {
      label: `Greatest, ${text(worst.dynamicStress.value)} at ${rpmText(worst.dynamicStress.speed)}`,
      mark: "points",
      points: [[rpm(worst.dynamicStress.speed), stress.of(worst.dynamicStress.value)]],
      colour: colours.red,
      symbol: "diamond",
    },
  ];
  const callouts = clearest(curves, options).map(
    ({ speed, harmonic }): Callout => ({ at: nearestTo(speed), text: String(harmonic) }),
  );
  const notes = [
    callouts.length > 0
      ? "Each number is the harmonic of the lift that resonates."
      : "There is no significant resonance at these speeds.",
  ];
  return figure({ title: "Stress against cam speed", x, y, series, callouts, notes }, options);
}

function modeLine(mode: DrivenMode, speeds: readonly [number, number]): Series {
  const points = speeds.map((speed): Point => [speed, mode.frequency]);
  return isExcited(mode)
    ? { label: "Mode that the cam excites", mark: "line", points, colour: colours.blue }
    : {
        label: "Mode that the cam hardly excites",
        mark: "line",
        points,
        colour: colours.teal,
        dash: DOTTED,
        weight: 1.5,
      };
}

/** More rays than this would merge. */
const MOST_RAYS = 24;

/** A Campbell diagram: the modes, and the harmonics of the lift that cross them as the cam speeds up. From `surgeCurves`. */
export function campbellChart(curves: SurgeCurves, options: ChartOptions = {}): string {
  const x = speedAxis(curves);
  const marked = clearest(curves, options);
  const { modes } = curves;
  const first = modes.find(isExcited) ?? modes[0];
  const top = 1.25 * Math.max(first.frequency, ...marked.slice(0, 3).map(({ mode }) => modes[mode].frequency));
  const y = { ...measured("Frequency", "frequency", "metric"), range: [0, top] as const };
  const [low, high] = x.range;
  const shown = marked.filter(({ mode }) => modes[mode].frequency < top);
  const lowOrders = Array.from({ length: MOST_RAYS }, (_, index) => index + 1);
  const rays = [...new Set([...lowOrders, ...shown.map(({ harmonic }) => harmonic)])]
    .filter((harmonic) => (harmonic * low) / 60 < top)
    .map((harmonic): Series => {
      const ends = [low, Math.min(high, rpm(top / harmonic))];
      const points = ends.map((speed): Point => [speed, (harmonic * speed) / 60]);
      return { label: "Harmonics of the lift", mark: "line", points, colour: "#9aa3ae", weight: 0.75 };
    });
  const at = ({ speed, mode }: Resonance): Point => [rpm(speed), modes[mode].frequency];
  const dots = shown.map(
    (resonance): Series => ({
      label: "Resonance, larger for more stress",
      mark: "points",
      points: [at(resonance)],
      colour: colours.red,
      size: 2 + 4 * Math.sqrt(resonance.stress / marked[0].stress),
    }),
  );
  const series = [
    ...rays,
    ...modes.filter(({ frequency }) => frequency < top).map((mode) => modeLine(mode, x.range)),
    ...dots,
  ];
  const callouts = shown.map((resonance) => ({ at: at(resonance), text: String(resonance.harmonic) }));
  const notes = ["Each number is a harmonic. The modes are those at the mean load."];
  return figure({ title: "Campbell diagram", x, y, series, callouts, notes }, options);
}

/** A chart needs no more points than this over one turn. */
const TURN_POINTS = 1024;

/** The force at the driven end over one turn of the cam, from a response's `turn` at this `speed` in Hz. */
export function turnChart(turn: Omit<SurgeTurn, "wire">, speed: number, options: ChartOptions = {}): string {
  const force = { ...measured("Force", "force", options.units ?? "metric"), zero: true };
  const stride = Math.ceil(turn.angles.length / TURN_POINTS);
  const curve = (forces: Float64Array): Point[] =>
    Array.from(forces, (value, at): Point => [(turn.angles[at] * 180) / Math.PI, force.of(value)]).filter(
      (_, at) => at % stride === 0,
    );
  const hasMass = turn.contactForce.some((value, at) => Math.abs(value - turn.force[at]) > 1e-6 * Math.abs(value));
  const floats = turn.contactForce.some((value) => value < 0);
  const series: Series[] = [
    {
      label: "At low speed",
      mark: "line",
      points: curve(turn.staticForce),
      colour: colours.slate,
      dash: DASHED,
      weight: 1.25,
    },
    {
      label: "On the cam, with the moving mass",
      mark: "line",
      points: hasMass ? curve(turn.contactForce) : [],
      colour: colours.amber,
      weight: 1.25,
    },
    { label: `The spring at ${rpmText(speed)}`, mark: "line", points: curve(turn.force), colour: colours.blue },
    {
      label: "Below this, the follower leaves the cam",
      mark: "line",
      points: floats
        ? [
            [0, 0],
            [360, 0],
          ]
        : [],
      colour: colours.red,
      dash: DOTTED,
    },
  ];
  const x = { label: "Cam angle", unit: "°", range: [0, 360] as const };
  return figure({ title: `Force over one turn at ${rpmText(speed)}`, x, y: force, series }, options);
}
