import type { Quantity } from "@springwright/physics";

/** The quantities that only a spring with `motion` has. */
export const surgeQuantities = [
  "dynamicStress",
  "greatestForce",
  "leastForce",
  "contactForce",
  "leastGap",
] as const satisfies Quantity[];

export type SurgeQuantity = (typeof surgeQuantities)[number];

export const isSurgeQuantity = (quantity: Quantity): quantity is SurgeQuantity =>
  (surgeQuantities as readonly Quantity[]).includes(quantity);

/** The quantities that surge changes. Those of fatigue have closed forms too, which hold for slow movement. */
export const isChangedBySurge = (quantity: Quantity): boolean =>
  isSurgeQuantity(quantity) || quantity === "fatigueSafety" || quantity === "fatigueLife";

/** The side of such a quantity towards which surge moves it. */
export const sideAtRisk = (quantity: Quantity): "min" | "max" =>
  quantity === "dynamicStress" || quantity === "greatestForce" ? "max" : "min";

/** The closed form that a surge quantity tends to at low speed. */
export const atLowSpeed: Partial<Record<Quantity, Quantity>> = {
  dynamicStress: "correctedStress",
  greatestForce: "workingForce",
  leastForce: "installedForce",
  contactForce: "installedForce",
};

/** Where a bound is zero, the margin is given as a share of this quantity. */
export const scaleAtZero: Partial<Record<Quantity, Quantity>> = {
  leastForce: "workingForce",
  contactForce: "workingForce",
  leastGap: "wireDiameter",
};

/** The worst over the speeds is found to 0.1%, so a limit that is met by less than this share is at its limit. */
export const SURGE_PRECISION = 2e-3;
