import { voluteCurve } from "@springwright/physics";
import type { Values } from "../../design/results";
import type { LoadCurve } from "../spring-type";
import type { VoluteCase } from "./input";

const STEPS = 64;

export function voluteLoadCurve(spring: VoluteCase, values: Values): LoadCurve {
  const { forceAt, deflectionAt } = voluteCurve(spring);
  const travel = spring.freeLength - spring.bladeWidth;
  return {
    // The curve becomes vertical at solid, so the steps shorten towards it.
    travels: Array.from({ length: STEPS + 1 }, (_, step) => travel * (1 - (1 - step / STEPS) ** 2)),
    end: "Solid",
    loadAt: forceAt,
    marks: [{ label: "First contact", travel: deflectionAt(Number(values.firstContactForce)) }],
  };
}
