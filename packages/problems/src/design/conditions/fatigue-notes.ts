// The warnings and the assumption that go with the fatigue of a wire in torsion.
import type { AnyFatigueMethod, Material, StressFactor } from "@springwright/physics";
import { stressFactors } from "@springwright/physics";
import {
  enGoodmanLimit,
  type FatigueCaveat,
  fatigueRules,
  LONGEST_LIFE,
  SHORTEST_LIFE,
  type WireFatigue,
} from "@springwright/physics/internal";
import type { Limits } from "../input/base";
import { type Message, measure, notes, say } from "../text/message";
import type { RawValues } from "../verdict/limits";
import { fatigueDataProblem, inCycles } from "./fatigue";

/** The part of a type's model that fatigue depends on. */
export interface FatigueModel {
  material: Material;
  wireDiameter: number;
  fatigue?: WireFatigue;
  fatigueFactor: StressFactor;
}

type Checked = FatigueModel & { fatigue: WireFatigue };

function caveatWarning(caveat: FatigueCaveat, { material, wireDiameter, fatigue }: Checked): Message {
  const { method, limit } = fatigue;
  switch (caveat) {
    case "thick-wire":
      return say`The ${method} chart for ${material.name} does not reach ${measure(wireDiameter, "length")} wire: it is extrapolated.`;
    case "long-life":
      return say`The ${method} data end at ${inCycles(limit?.cycles ?? LONGEST_LIFE)}, and that life is used for the ${inCycles(fatigue.cycles)} wanted.`;
    case "from-catalogue":
      return say`The Goodman chart for ${material.name} was recovered from a maker's catalogue, and is not the standard's. Confirm the life with the maker.`;
    case "similar-grade":
      return say`The ${method} table does not list ${material.name}: the figures of a similar steel are used.`;
  }
}

export const staticGradeWarning = ({ name, duty }: Material, better = "DM, DH or VDSiCr"): Message | false =>
  duty === "static" && say`${name} is a grade for static loads. For dynamic loads, prefer ${better}.`;

const steelOnlyWarning = (method: AnyFatigueMethod, { family, name }: Material): Message | false =>
  family === "non-ferrous" && say`The ${method} fatigue method is for steel: it does not hold for ${name}.`;

export const zimmerliWarnings = (material: Material, wireDiameter: number, values: RawValues): Message[] =>
  notes(
    steelOnlyWarning("goodman-zimmerli", material),
    wireDiameter >= 0.01 &&
      say`Zimmerli's fatigue data is for wire under ${measure(0.01, "length")}. This wire is thicker, so the fatigue safety is an estimate.`,
    values.fatigueSafety === 0 && say`${material.name} is too weak at this size for Zimmerli's fatigue data to apply.`,
  );

function formulaWarnings({ fatigue, material, wireDiameter }: Checked, values: RawValues): Message[] {
  const { method, shotPeened, cycles } = fatigue;
  if (method === "goodman-zimmerli") return zimmerliWarnings(material, wireDiameter, values);
  if (method !== "pulsating") return [];
  return notes(
    steelOnlyWarning(method, material),
    shotPeened &&
      say`The pulsating fatigue method does not allow for shot peening. The method goodman-zimmerli does${enGoodmanLimit(material, wireDiameter, fatigue) ? ", and so does en-goodman" : ""}.`,
    (cycles > LONGEST_LIFE || cycles < SHORTEST_LIFE) &&
      say`The pulsating fatigue method has data from 1e4 to 1e7 cycles. This life is outside that range, so the nearest value is used.`,
  );
}

/** Another method can pass a spring that EN's own chart does not permit. */
function overChartWarning(model: Checked, values: RawValues): Message | false {
  const { fatigue, material, wireDiameter, fatigueFactor } = model;
  const chart = fatigue.method !== "en-goodman" && enGoodmanLimit(material, wireDiameter, fatigue);
  if (!chart) return false;
  const { springIndex = Number.NaN, installedStress = Number.NaN, correctedStress = Number.NaN } = values;
  const toChart = stressFactors.bergstrasser(springIndex) / stressFactors[fatigueFactor](springIndex);
  const upper = toChart * correctedStress;
  const safety = chart.safety(toChart * installedStress, upper);
  return (
    safety < 1 - 1e-9 &&
    say`With Bergsträsser's factor, the highest stress of the cycle is ${measure(upper, "stress")}. That is above the ${measure(safety * upper, "stress")} that EN's Goodman chart permits for ${material.name}. To stay within the chart, use the fatigue method en-goodman.`
  );
}

export function fatigueWarnings(
  model: FatigueModel,
  values: RawValues,
  { stressFactor, limits }: { stressFactor?: StressFactor; limits?: Limits },
): Message[] {
  const { fatigue, material, wireDiameter, fatigueFactor } = model;
  if (!fatigue) return [];
  const { method, limit } = fatigue;
  const checked = { ...model, fatigue };
  return notes(
    Number.isNaN(values.workingForce) && say`Fatigue is not checked, because the spring has no forces or lengths.`,
    !limit && say`The ${method} fatigue method ${fatigueDataProblem(material, fatigue, method, wireDiameter)}`,
    staticGradeWarning(material),
    ...formulaWarnings(checked, values),
    ...(limit?.caveats ?? []).map((caveat) => caveatWarning(caveat, checked)),
    overChartWarning(checked, values),
    stressFactor &&
      stressFactor !== fatigueFactor &&
      say`The stress correction factor ${stressFactor} is used for static stresses only: the ${method} data need the ${fatigueFactor} factor.`,
    Number(limits?.fatigueLife?.min) > LONGEST_LIFE &&
      say`The table of fatigue life ends at 1e7 cycles. A spring that lasts longer than that is taken to meet your limit.`,
  );
}

const sources: Record<AnyFatigueMethod, string> = {
  "en-goodman": "the permitted stresses of EN 13906-1, from secondary sources",
  "finite-life": "a US table of allowable stresses",
  pulsating: "a Chinese handbook method, not the EN Goodman charts",
  "goodman-zimmerli": "infinite life",
};

/** The life and the surface, as far as the method takes them into account. */
function lifeAndSurface({ method, limit, cycles, shotPeened }: WireFatigue): string {
  const life = method !== "goodman-zimmerli" && inCycles(limit?.cycles ?? cycles);
  const surface = method !== "pulsating" && (shotPeened ? "shot-peened" : "not peened");
  return [life, surface].filter(Boolean).join(", ");
}

/** What a fatigue diagram is for. */
export const fatigueConditions = ({ fatigue, material, wireDiameter }: FatigueModel): Message | undefined =>
  fatigue && say`${measure(wireDiameter, "length")} ${material.name}, ${lifeAndSurface(fatigue)}`;

export function fatigueAssumptions({ fatigue, fatigueFactor, material }: FatigueModel): Message[] {
  if (!fatigue) return [say`Static loads: fatigue is not checked.`];
  const { method } = fatigue;
  return notes(
    say`Fatigue: ${method} (${sources[method]}), ${lifeAndSurface(fatigue)}, ${fatigueFactor} factor.`,
    method !== "finite-life" &&
      fatigueRules["finite-life"].serves(material, fatigue) &&
      say`Fatigue life: an estimate by the finite-life table, with the wahl factor and no safety factor.`,
    !fatigueRules["finite-life"].serves(material, fatigue) &&
      say`No fatigue life is given: the finite-life table has no data for ${material.name}.`,
  );
}
