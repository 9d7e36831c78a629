// Li, Wang and Liu (2017), in mm, N and MPa; the formulas from physics hold in any consistent units.
import { coilRate } from "@springwright/physics";

export interface Loads {
  installedForce: number;
  workingForce: number;
  stroke: number;
  shearModulus: number;
}

/** Eq. 6: the active coils that the loads and the stroke require. */
export const requiredCoils = (d: number, D: number, loads: Loads): number =>
  (coilRate(loads.shearModulus, d, D) * loads.stroke) / (loads.workingForce - loads.installedForce);

/** Eq. 5: the travel between the two loads. */
export const trueStroke = (d: number, D: number, n: number, loads: Loads): number =>
  (loads.stroke * n) / requiredCoils(d, D, loads);
