// A spring has several frequencies. This says what each is, which one matters, and whether to act.
import type { DrivenMode } from "@springwright/dynamics";
import { defaults, quantities } from "@springwright/physics";
import type { AnySpring } from "../../springs/inputs";
import { typeOf } from "../../springs/types";
import { forceCurve } from "../charts/load-curve";
import type { Assessment } from "../results";
import { type Message, measure, say } from "../text/message";
import { excitationWords, isExcited, modesBetweenPlates } from "./driven-modes";
import { motionOf, speedsOf } from "./motion";
import { isChangedBySurge } from "./quantities";

/** One of a spring's frequencies, in Hz. */
export interface NamedFrequency {
  key: "operatingFrequency" | "surgeFrequency" | "naturalFrequency" | "drivenFrequency";
  label: string;
  frequency: number;
  meaning: string;
}

/** A spring's frequencies side by side, and what follows from them. */
export interface FrequencyStory {
  frequencies: NamedFrequency[];
  /** Which one matters for this spring, and what to do. */
  advice: Message;
  needsAction: boolean;
}

type Checked = Assessment<AnySpring>;
type Advice = Pick<FrequencyStory, "advice" | "needsAction">;

const hertz = (frequency: number): Message => [measure(frequency, "frequency")];
const times = (ratio: number): Message => [{ ...measure(ratio * (1 + 1e-7), "number"), digits: 3, round: "down" }];

function modesOf(assessment: Checked): DrivenMode[] {
  const { spring, values } = assessment;
  const loaded = forceCurve(assessment).marks.filter(({ label }) => label === "Installed" || label === "Working");
  const deflections = values.workingForce && loaded.length > 0 ? loaded.map(({ deflection }) => deflection) : [0];
  return modesBetweenPlates(deflections.flatMap((deflection) => typeOf(spring).beam(spring, { deflection }) ?? []));
}

function lowestMeaning(lowest: DrivenMode | undefined): string {
  if (!lowest) return "The lowest mode of the beam model, on the given supports.";
  return `The lowest mode under load: ${lowest.kind}. The load ${excitationWords(lowest)}.`;
}

function adviceUnderCam({ checks, values }: Checked, ratio: number): Advice {
  const failed = checks.filter(({ quantity, ok }) => !ok && isChangedBySurge(quantity));
  const names = failed.map(({ quantity }) => quantities[quantity].label.toLowerCase()).join(", ");
  const lead = say`The mode that matters is at ${times(ratio)} times the cam's highest speed. Its real surge is calculated`;
  const closing =
    values.fatigueSafety === null ? "Fatigue is not checked: add it if the spring must last." : "No action is needed.";
  return failed.length === 0
    ? { advice: say`${lead}, and the spring meets the limits on it. ${closing}`, needsAction: false }
    : { advice: say`${lead}, and the spring fails on: ${names}.`, needsAction: true };
}

function adviceByRule({ spring }: Checked, driven: number, hasUnexcitedMode: boolean): Advice {
  const rule = defaults.frequencyRatio;
  const aside = hasUnexcitedMode ? " The lower mode matters only if the spring is also shaken sideways." : "";
  if (spring.operatingFrequency === undefined) {
    const advice = say`None of these matters for a static load. If the load repeats faster than ${hertz(driven / rule)}, give the operating frequency (operatingFrequency).`;
    return { advice, needsAction: false };
  }
  const ratio = driven / spring.operatingFrequency;
  const lead = say`${hertz(driven)} is the one that matters: it is ${times(ratio)} times the operating frequency, and the usual rule asks for ${rule}.`;
  if (ratio >= rule * (1 - 1e-7)) return { advice: say`${lead} No action is needed.${aside}`, needsAction: false };
  const takesMotion = typeOf(spring).underCam !== undefined;
  const remedy = `Raise it with a limit on the ${hasUnexcitedMode ? "surge" : "natural"} frequency${takesMotion ? ", or give motion to calculate the real surge" : ""}.`;
  return { advice: say`${lead} ${remedy}${aside}`, needsAction: true };
}

/** The frequencies of a spring that has been checked. Null unless the beam model gave its natural frequency. */
export function frequencyStory(assessment: Assessment<AnySpring>): FrequencyStory | null {
  const { spring, values } = assessment;
  const { surgeFrequency, naturalFrequency } = values;
  if (typeOf(spring).description.onlyMode || assessment.impossible || !surgeFrequency || !naturalFrequency) return null;
  const modes = modesOf(assessment);
  const excited = modes.find(isExcited);
  const hasUnexcitedMode = excited !== undefined && excited !== modes[0];
  const driven = hasUnexcitedMode ? excited.frequency : naturalFrequency;
  const named: (Omit<NamedFrequency, "frequency"> & { frequency?: number })[] = [
    {
      key: "operatingFrequency",
      label: "Operating frequency",
      frequency: spring.operatingFrequency,
      meaning: "How often the load repeats.",
    },
    {
      key: "surgeFrequency",
      label: quantities.surgeFrequency.label,
      frequency: surgeFrequency,
      meaning: "The handbook formula for the wave that runs along the coils.",
    },
    {
      key: "naturalFrequency",
      label: quantities.naturalFrequency.label,
      frequency: naturalFrequency,
      meaning: lowestMeaning(modes[0]),
    },
    {
      key: "drivenFrequency",
      label: "Lowest driven mode",
      frequency: hasUnexcitedMode ? driven : undefined,
      meaning: `The lowest mode that an axial drive does excite: ${excited?.kind}.`,
    },
  ];
  return {
    frequencies: named.filter((each): each is NamedFrequency => each.frequency !== undefined),
    ...(motionOf(spring)
      ? adviceUnderCam(assessment, driven / speedsOf(spring).max)
      : adviceByRule(assessment, driven, hasUnexcitedMode)),
  };
}
