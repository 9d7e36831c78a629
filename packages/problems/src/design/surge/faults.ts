import { limits as beamLimits, DynamicsError, expandLift } from "@springwright/dynamics";
import { TURN } from "@springwright/physics/internal";
import type { DynamicsSettings } from "../input/base";
import type { FaultList } from "../input/faults";
import { type Message, measure, say } from "../text/message";
import { liftOf } from "./lift";
import { type Driven, type Motion, speedsOf } from "./motion";

type Rows = NonNullable<Motion["lift"]>;

const SHORTEST_DURATION = Math.PI / 18;
const FEWEST_ROWS = 8;
/** Without damping, a resonance has no greatest value. */
const LEAST_DAMPING = 1e-5;
const LIFT = ["motion", "lift"];

const angle = (value: number): Message => [measure(value, "angle")];
const length = (value: number): Message => [measure(value, "length")];

function riseOf(table: Rows): number {
  const lifts = table.map(([, lift]) => lift);
  return Math.max(...lifts) - Math.min(...lifts);
}

/** What `expandLift` refuses, or undefined. */
function refusalOf(expand: () => unknown): DynamicsError | undefined {
  try {
    expand();
    return undefined;
  } catch (error) {
    if (error instanceof DynamicsError) return error;
    throw error;
  }
}

function rowProblem(table: Rows, row: number): Message {
  const [[, firstLift], [before], [at, lift]] = [table[0], table[row - 1], table[row]];
  return at <= before
    ? say`is not sorted: the row at ${angle(at)} follows the row at ${angle(before)}. Sort the table by rising angle, and give each angle once.`
    : say`does not close: the table starts with a lift of ${length(firstLift)}, and stops at ${angle(at)} with ${length(lift)}. Give the whole rise and fall, so that it ends at rest where it starts.`;
}

function wholeTableProblem(table: Rows): Message {
  const span = table[table.length - 1][0] - table[0][0];
  if (span > TURN * (1 + 1e-5))
    return say`covers ${angle(span)}, which is more than one turn. Give the angles of the cam: in a four-stroke engine, these are half those of the crank.`;
  if (riseOf(table) === 0) return say`has the same lift in every row. Give lifts that rise and fall.`;
  return say`is too rough to follow. Give more rows, and check them for a stray value.`;
}

function tableFaults(list: FaultList, table: Rows, harmonics: number | undefined): void {
  if (table.length < FEWEST_ROWS) {
    list.add(
      LIFT,
      undefined,
      `has only ${table.length} ${table.length === 1 ? "row" : "rows"}. Give at least ${FEWEST_ROWS}, over one turn of the cam.`,
    );
    return;
  }
  const field = refusalOf(() => expandLift({ table, harmonics }))?.field;
  const row = table.findIndex((_, index) => field === `table[${index}]`);
  if (row > 0) list.add([...LIFT, row], undefined, rowProblem(table, row));
  else if (field === "harmonics") {
    const problem = `does not suit the table. Give a whole number up to ${beamLimits.harmonics}, and enough to follow the lift.`;
    list.add(["motion", "harmonics"], harmonics, problem);
  } else if (field) list.add(LIFT, undefined, wholeTableProblem(table));
}

function lawFaults(list: FaultList, { shape, duration, harmonics }: Motion): void {
  if (shape === undefined) list.add(["motion"], undefined, "has no lift. Give shape and duration, or a table in lift.");
  else if (duration === undefined)
    list.add(["motion", "duration"], undefined, "is missing. Give the angle of the rise and the fall together.");
  else if (duration < SHORTEST_DURATION * (1 - 1e-9) || duration > TURN * (1 + 1e-9)) {
    const problem = say`is outside ${angle(SHORTEST_DURATION)} to ${angle(TURN)}. Give the angle of the cam for the rise and the fall together.`;
    list.add(["motion", "duration"], duration, problem);
  }
  if (harmonics !== undefined) list.add(["motion", "harmonics"], harmonics, "is only for a lift table. Remove it.");
}

function speedFaults(list: FaultList, input: Driven): void {
  const { min, max } = speedsOf(input);
  if (Number.isNaN(max)) {
    const problem = "has no speed. Give operatingFrequency, or speeds: {max: …} under motion.";
    list.add(["motion"], undefined, problem, ["operatingFrequency"]);
  } else if (min > max && !list.touches("operatingFrequency")) {
    const problem = say`is above the highest speed, ${measure(max, "frequency")}. Lower it, or raise the highest speed.`;
    list.add(["motion", "speeds", "min"], min, problem);
  }
}

/** The faults of a motion that do not depend on the spring. */
export function motionFaults(list: FaultList, input: Driven & { dynamics?: DynamicsSettings }): void {
  const { motion, dynamics } = input;
  if (!motion || list.touches("motion")) return;
  speedFaults(list, input);
  if (!motion.lift) lawFaults(list, motion);
  else {
    for (const key of ["shape", "duration"] as const)
      if (motion[key] !== undefined)
        list.add(["motion", key], motion[key], "is not used with a lift table. Remove one of the two.");
    tableFaults(list, motion.lift, motion.harmonics);
  }
  if (Number(dynamics?.damping) < LEAST_DAMPING && !list.touches("dynamics")) {
    const problem = "is too small for motion: without damping, surge has no limit. Give a ratio such as 0.02.";
    list.add(["dynamics", "damping"], dynamics?.damping, problem);
  }
}

/** A cam needs one stroke, and a table must rise by it. `stroke` is NaN without loads, and undefined for a range. */
export function strokeFaults(list: FaultList, motion: Motion, stroke: number | undefined): void {
  if (stroke === undefined) {
    const problem = "needs one stroke, because a cam has one lift. Give the stroke or the rate as a single value.";
    list.add(["motion"], undefined, problem);
  } else if (!(stroke > 0)) {
    const problem = "needs a stroke. Give two different forces or lengths: installed and working.";
    list.add(["motion"], undefined, problem, ["forces", "lengths"]);
  } else if (motion.lift && refusalOf(() => liftOf(motion, stroke))) {
    const problem = say`disagrees with the stroke: the table rises by ${length(riseOf(motion.lift))}, and the stroke is ${length(stroke)}. Make them agree within 2%, and check the table's unit and any rocker ratio.`;
    list.add(LIFT, undefined, problem);
  }
}
