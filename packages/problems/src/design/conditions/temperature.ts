// What a service temperature means for a material: the verdict, the warnings, and the loads at which to test.
import { type Material, type MaterialChoice, resolveMaterial, type ServiceConditions } from "@springwright/physics";
import { modulusRatio, ROOM_TEMPERATURE, temperatureVerdict } from "@springwright/physics/internal";
import type { Impossibility } from "../results";
import { type Measure, type Message, measure, notes, say } from "../text/message";
import { gradesThat } from "./grades";

const degrees = (value: number | undefined): Measure => measure(Number(value), "temperature");

export const isTooHot = (material: Material, { temperature }: ServiceConditions): boolean =>
  temperature !== undefined && temperatureVerdict(material, temperature) === "too-hot";

/** Whether a material has a limit on record, and the temperature is within it. */
export const suitsTemperature = (material: Material, { temperature = ROOM_TEMPERATURE }: ServiceConditions): boolean =>
  ["fine", "relaxes"].includes(temperatureVerdict(material, temperature));

export const overTemperature = (material: Material, { temperature }: ServiceConditions): Message =>
  say`${material.name} may be used up to ${degrees(material.maxTemperature)} only, and the temperature is ${degrees(temperature)}`;

/** The sentence that names other grades for a temperature. */
export const gradesAdvice = (grades: string): string =>
  grades ? `Use ${grades}.` : "No built-in grade is meant for that: lower the temperature, or give a custom material.";

interface Used extends ServiceConditions {
  fatigue?: object;
}

/** `size` is that of the wire or strip, in which another grade should be made. */
export function tooHot(material: Material, spring: Used, size?: number): Impossibility | undefined {
  if (!isTooHot(material, spring)) return undefined;
  const wouldDo = (grade: Material): boolean =>
    suitsTemperature(grade, spring) && !(spring.fatigue && grade.duty === "static");
  const grades = gradesThat(wouldDo, material, size) || gradesThat(wouldDo, material);
  return {
    code: "too-hot",
    summary: "it is too hot for its material",
    message: say`${overTemperature(material, spring)}. ${gradesAdvice(grades)}`,
  };
}

/** In °C. The grades' data say nothing of the cold, in which hardened steel turns brittle. */
const COLDEST_USUAL = -40;

export function temperatureWarnings(material: Material, { temperature }: ServiceConditions): Message[] {
  if (temperature === undefined) return [];
  const { name, relaxationTemperature, modulusLoss } = material;
  const verdict = temperatureVerdict(material, temperature);
  return notes(
    verdict === "relaxes" &&
      say`Above ${degrees(relaxationTemperature)}, a loaded spring of ${name} slowly loses force. This relaxation is not calculated: ask the maker for figures at ${degrees(temperature)}.`,
    verdict === "unknown" &&
      say`No temperature limit is known for the material ${name}. Confirm with the maker that it can be used at ${degrees(temperature)}.`,
    modulusLoss === undefined &&
      Math.abs(temperature - ROOM_TEMPERATURE) > 1e-9 &&
      say`The material ${name} has no modulusLoss, so its moduli are not corrected for the temperature.`,
    temperature < COLDEST_USUAL - 1e-9 &&
      say`Below ${degrees(COLDEST_USUAL)} some spring materials turn brittle, and this is not checked. Confirm ${name} with the maker.`,
  );
}

/** How a spring's loads on the test bench differ from those in service, at the same lengths or angles. */
export interface TestLoads {
  /** Of the test, in °C. */
  temperature: number;
  /** A test load over the load in service. */
  factor: number;
}

/** Undefined where the two are the same. */
export function testLoadsOf({
  material,
  temperature,
}: ServiceConditions & { material: MaterialChoice }): TestLoads | undefined {
  const ratio = modulusRatio(resolveMaterial(material), temperature ?? ROOM_TEMPERATURE);
  return Math.abs(ratio - 1) < 1e-12 ? undefined : { temperature: ROOM_TEMPERATURE, factor: 1 / ratio };
}

export function temperatureAssumption(material: Material, { temperature }: ServiceConditions): Message | false {
  if (temperature === undefined) return false;
  const percent = Number((100 * modulusRatio(material, temperature)).toFixed(1));
  return say`Loads and frequencies are at ${degrees(temperature)}, where E and G are ${percent}% of their values at ${degrees(ROOM_TEMPERATURE)}. The strength is not reduced.`;
}
