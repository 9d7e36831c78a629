// The key `motion`: the cam that drives one end of a spring.
import type { LiftShape } from "@springwright/dynamics";
import type { Bounds } from "@springwright/physics";
import type { SectionField, TableField } from "../input/fields";

/** The lift of a cam over one turn. Give `shape` and `duration`, or `lift`. Its peak is the spring's stroke. */
export interface Motion {
  shape?: LiftShape;
  /** Of the rise and the fall together, in radians. */
  duration?: number;
  /** Rows of an angle in radians and a lift in metres, by rising angle. */
  lift?: readonly (readonly [angle: number, lift: number])[];
  /** How many harmonics of `lift` to keep. Default: those that are well above its noise. */
  harmonics?: number;
  /** Of the cam, in Hz. Default: from a fifth of the operating frequency up to it. */
  speeds?: Bounds;
  /** The moving mass that the spring must hold against the cam, in kg. */
  mass?: number;
}

/** An input that may have a cam. */
export interface Driven {
  motion?: Motion;
  operatingFrequency?: number;
}

export const motionOf = (input: object): Motion | undefined => (input as Driven).motion ?? undefined;

const USUAL_SPEED_RATIO = 5;

export function speedsOf({ motion, operatingFrequency }: Driven): Required<Bounds> {
  const max = motion?.speeds?.max ?? Number(operatingFrequency);
  return { min: motion?.speeds?.min ?? max / USUAL_SPEED_RATIO, max };
}

export const liftField: TableField = {
  kind: "table",
  key: "lift",
  label: "Lift table",
  help: "The lift over one turn, in place of a shape: a CSV file, or rows of an angle and a lift.",
  columns: [
    { name: "angle", dimension: "angle" },
    { name: "lift", dimension: "length" },
  ],
  most: 5000,
};

const speed = { kind: "number", dimension: "frequency" } as const;

export const motionField: SectionField = {
  kind: "section",
  key: "motion",
  label: "Driven by a cam",
  group: "loads",
  help: "A cam moves one end through the stroke. The real surge is then checked, in place of the rule on the frequency.",
  isSwitch: true,
  hasNoDefault: true,
  whenOn: { shape: "polynomial-345", duration: "140" },
  fields: [
    {
      kind: "word",
      key: "shape",
      label: "Lift shape",
      help: "The law of the rise. The fall is its mirror image.",
      words: {
        "polynomial-345": "3-4-5 polynomial",
        cycloidal: "Cycloidal",
        harmonic: "Harmonic",
      } satisfies Record<LiftShape, string>,
      synonyms: { polynomial: "polynomial-345", "3-4-5": "polynomial-345", "simple harmonic": "harmonic" },
    },
    {
      kind: "number",
      key: "duration",
      label: "Duration",
      dimension: "angle",
      help: "The angle of the cam for the rise and the fall together.",
    },
    liftField,
    {
      kind: "number",
      key: "harmonics",
      label: "Harmonics",
      dimension: "number",
      help: "How many harmonics of the lift table to keep.",
      fallback: "those above its noise",
      isRare: true,
    },
    {
      kind: "section",
      key: "speeds",
      label: "Cam speeds",
      help: "The range of the cam's speed. In a four-stroke engine, the cam turns at half the engine's speed.",
      fields: [
        {
          ...speed,
          key: "min",
          label: "Lowest cam speed",
          help: "The lowest speed at which the cam runs.",
          mayBeZero: true,
          fallback: "a fifth of the highest",
        },
        {
          ...speed,
          key: "max",
          label: "Highest cam speed",
          help: "The highest speed at which the cam runs.",
          fallback: "operating frequency",
        },
      ],
    },
    {
      kind: "number",
      key: "mass",
      label: "Moving mass",
      dimension: "mass",
      help: "The mass that the spring must hold against the cam: the valve, the retainer and the follower, without the spring.",
      mayBeZero: true,
      fallback: 0,
    },
  ],
};
