import type { Quantity } from "@springwright/physics";
import type { Requirement, Spring } from "../model";

/** A wire diameter and a mean coil diameter, in metres. */
export type PlanePoint = [wireDiameter: number, meanDiameter: number];

/** The springs that meet a requirement, in the plane of wire and mean coil diameter. */
export interface FeasibleRegion {
  x: [number, number];
  y: [number, number];
  /** Closed outlines. None if no spring fits. */
  areas: PlanePoint[][];
  boundaries: { quantity: Quantity; side: "min" | "max"; lines: PlanePoint[][] }[];
  best: PlanePoint | null;
}

/** Null for a volute spring. `best` is the spring to mark. */
export function feasibleRegion(_requirement: Requirement, _best?: Spring): FeasibleRegion | null {
  return null;
}
