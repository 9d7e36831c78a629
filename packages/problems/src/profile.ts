import type { Quantity } from "@springwright/physics";

/** A state of loading, and the quantities that describe it. */
export interface LoadPoint {
  label: string;
  length?: Quantity;
  force?: Quantity;
  stress?: Quantity;
}

/** How to present a type of spring, so that reports and apps need not know the types. */
export interface Profile {
  /** All that it has, in the order in which they are shown. */
  quantities: readonly Quantity[];
  /** What it is made from, and the quantity that gives the size of that. */
  stock: { form: string; size: Quantity };
  /** The few that tell one spring from another in a list. */
  keyDimensions: readonly Quantity[];
  loadPoints: readonly LoadPoint[];
}

/** The states that every spring loaded in compression passes through. */
export const compressionLoadPoints: readonly LoadPoint[] = [
  { label: "Free", length: "freeLength" },
  { label: "Installed", length: "installedLength", force: "installedForce" },
  { label: "Working", length: "workingLength", force: "workingForce", stress: "stress" },
  { label: "Solid", length: "solidLength", force: "solidForce", stress: "solidStress" },
];
