// Presetting: what it changes, and when a spring needs it.
import { type Material, type MaterialChoice, type Rules, resolveMaterial } from "@springwright/physics";
import { type Message, measure, notes, say } from "../text/message";

interface Presetting {
  material: MaterialChoice;
  preset?: boolean;
  rules?: Rules;
}

type SolidState = { solidStress?: number | null; tensileStrength?: number | null };

/** Shigley's limit on stress is a share of the yield strength. EN's is for a preset spring. */
const usesYield = ({ rules }: Presetting): boolean => rules === "shigley";

const yieldStressOf = ({ material }: Presetting, { tensileStrength }: SolidState): number =>
  resolveMaterial(material).yieldShare * Number(tensileStrength);

/** Whether the maker must preset a spring: as the input says, or else if its stress at solid needs it. Undefined leaves it open. */
export function mustBePreset(spring: Presetting, values: SolidState): boolean | undefined {
  if (spring.preset !== undefined || usesYield(spring) || !values.solidStress) return spring.preset;
  return values.solidStress > yieldStressOf(spring, values) || undefined;
}

export const presetWarning = (spring: Presetting): Message | false =>
  spring.preset === false &&
  !usesYield(spring) &&
  say`The EN limit on solid stress is for a preset spring. Without presetting, this spring may lose length when it is first pressed.`;

export function presetAssumptions(spring: Presetting, { yieldShare }: Material, values: SolidState): Message[] {
  if (!mustBePreset(spring, values)) return [];
  const effect = usesYield(spring)
    ? `the torsional yield ratio is ${yieldShare}`
    : "the EN limit on stress already assumes this";
  return notes(
    spring.preset
      ? say`Preset: ${effect}. Lengths are after setting.`
      : say`The spring must be preset: without that, it yields from about ${measure(yieldStressOf(spring, values), "stress")}. Lengths are after setting.`,
  );
}
