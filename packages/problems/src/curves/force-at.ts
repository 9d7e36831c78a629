import { voluteCurve } from "@springwright/physics";
import type { Candidate } from "../model";

/** The force that holds a spring at a deflection between free and solid. */
export const forceAt = ({ spring, values }: Pick<Candidate, "spring" | "values">, deflection: number): number =>
  spring.type === "volute" ? voluteCurve(spring).forceAt(deflection) : Number(values.rate) * deflection;
