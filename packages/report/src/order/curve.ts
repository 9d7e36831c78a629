// What a maker is told of a spring whose rate rises as its coils close.
import { formatQuantity } from "@springwright/formats";
import { loadCurveOf } from "@springwright/problems/internal";
import type { Order } from "./order";

/** A curve with more straight parts than this is described as a smooth one. */
const stageNames = ["First", "Second", "Third", "Fourth"];

/** In SI. */
export interface Bend {
  label: string;
  length: number;
  force: number;
}

export interface Progression {
  /** The rate of each straight part. A smooth curve has only its initial rate. */
  rates: { label: string; rate: number }[];
  /** Where one straight part meets the next. */
  transitions: Bend[];
  /** Where a smooth curve leaves its first straight part. */
  firstContact?: Bend;
}

/** Undefined for a spring with one rate. */
export function progressionOf({ assessment }: Order): Progression | undefined {
  const { rate, freeLength } = assessment.values;
  const { stages = [], marks = [], loadAt } = loadCurveOf(assessment);
  const bendAt = (label: string, travel: number): Bend => ({
    label,
    length: Number(freeLength) - travel,
    force: loadAt(travel),
  });
  if (stages.length > 1 && stages.length <= stageNames.length)
    return {
      rates: stages.map((stage, index) => ({ label: `${stageNames[index]} rate`, rate: stage.rate })),
      transitions: stages
        .slice(1)
        .map(({ travel }, index) => bendAt(stages.length > 2 ? `Transition ${index + 1}` : "Transition", travel)),
    };
  if (stages.length === 1 || marks.length === 0 || assessment.values.firstContactForce === undefined) return undefined;
  return {
    rates: [{ label: "Initial rate", rate: Number(rate) }],
    transitions: [],
    firstContact: bendAt(marks[0].label, marks[0].travel),
  };
}

/** The same in a sentence. */
export function progressionNotes(order: Order): string[] {
  const progression = progressionOf(order);
  if (!progression) return [];
  const { rates, transitions, firstContact } = progression;
  const rateText = (rate: number): string => formatQuantity("rate", rate, order.units);
  const place = ({ force, length }: Bend): string =>
    `${formatQuantity("firstContactForce", force, order.units)} at a length of ${order.text(length, "length")}`;
  if (firstContact)
    return [`The initial rate holds up to ${place(firstContact)}. Then the coils begin to close, and the rate rises.`];
  const steps = transitions.map((bend, index) => `, then ${rateText(rates[index + 1].rate)} from ${place(bend)}`);
  return [`The rate is ${rateText(rates[0].rate)} at first${steps.join("")}.`];
}
