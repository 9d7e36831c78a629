// The warnings and the assumptions that go with `motion`.
import type { WorstValue } from "@springwright/dynamics";
import { defaults } from "@springwright/physics";
import { speedsOf } from "../../design/surge/motion";
import { camSpeed } from "../../design/surge/speed";
import { byDefault, type Message, measure, notes, say } from "../../design/text/message";
import type { CompressionSettings } from "./input";
import { dampingOf, type Surge } from "./surge";
import type { Wound } from "./wound";

const atSpeed = ({ speed, resonance }: WorstValue): Message =>
  say`at ${camSpeed(speed)}${resonance ? `, where harmonic ${resonance.harmonic} of the lift meets a mode` : ""}`;

function failureWarnings({ worst }: Surge, { motion }: CompressionSettings): Message[] {
  if (!worst) return [];
  const { contactForce, leastForce, leastGap } = worst;
  return notes(
    contactForce.value < 0 &&
      say`The follower leaves the cam ${atSpeed(contactForce)}. Raise the forces, or lower the speed${motion?.mass ? " or the moving mass" : ""}.`,
    contactForce.value >= 0 &&
      leastForce.value < 0 &&
      say`The spring leaves its seat ${atSpeed(leastForce)}, which the model does not follow. Raise the installed force.`,
    leastGap.value < 0 &&
      say`The coils clash ${atSpeed(leastGap)}. The linear model does not hold there, so the real stress is not known. Give more reserve to solid.`,
  );
}

export function surgeWarnings(spring: CompressionSettings, { values }: Wound, surge: Surge): Message[] {
  const { operatingFrequency, dynamics, motion } = spring;
  const { min, max } = speedsOf(spring);
  const { refusal, response } = surge;
  const ratio = values.surgeFrequency / (operatingFrequency ?? max);
  const firstSurge = response?.modes.find(({ kind }) => kind === "axial")?.frequency ?? values.surgeFrequency;
  return notes(
    refusal !== undefined && say`Surge under the cam cannot be calculated: ${refusal}`,
    ...failureWarnings(surge, spring),
    ratio < defaults.frequencyRatio * (1 - 1e-9) &&
      say`The surge frequency is ${{ ...measure(ratio, "number"), digits: 3, round: "down" }} times the cam's speed, and the usual rule asks for ${defaults.frequencyRatio}. The checks under the cam replace that rule; they depend on the damping ratio.`,
    operatingFrequency !== undefined &&
      (operatingFrequency > max * (1 + 1e-9) || operatingFrequency < min * (1 - 1e-9)) &&
      say`The operating frequency, ${camSpeed(operatingFrequency)}, is outside the cam's speeds, so surge is not checked at it.`,
    motion?.lift &&
      response &&
      response.harmonics * max < firstSurge &&
      say`The lift table gives only ${response.harmonics} harmonics, and none of them reaches the surge frequency. The real cam may excite more surge: give a finer table, or more harmonics.`,
    (dynamics?.supports ?? "clamped-clamped") !== "clamped-clamped" &&
      say`Under the cam both ends are clamped: supports and endMass are not used for surge. Give the moving mass in motion.`,
  );
}

export function surgeAssumptions(spring: CompressionSettings, { helix, model }: Wound, { response }: Surge): Message[] {
  const { motion = {}, dynamics } = spring;
  const { min, max } = speedsOf(spring);
  const lift = motion.lift
    ? say`a lift table of ${motion.lift.length} rows`
    : say`a ${String(motion.shape)} lift over ${measure(Number(motion.duration), "angle")}`;
  const kept = response ? `, with ${response.harmonics} harmonics kept` : "";
  const moving = motion.mass ? say`a moving mass of ${measure(motion.mass, "mass")}` : "no moving mass";
  return notes(
    say`Surge: steady running from ${camSpeed(min)} to ${camSpeed(max)}, on ${lift}${kept}, and ${moving}. Stresses have the ${model.fatigueFactor} factor${model.fatigue ? ", and fatigue uses their real range" : ""}.`,
    say`Damping ratio ${dampingOf(spring)}${byDefault(dynamics?.damping)}. The stress that a resonance adds is inversely proportional to this ratio. A spring without friction can have as little as 0.002.`,
    "sections" in helix &&
      say`The surge is linearized about the mean load${response?.coilsClose ? ". Coils that close at rest are left out of the least gap, and the damping that they add is not counted" : ""}.`,
  );
}
