import { type Dimension, type Quantity, quantities } from "@springwright/physics";

/** The dimensions of the keys that are not quantities. */
const otherDimensions: Record<string, Dimension | undefined> = {
  forces: "force",
  force: "force",
  lengths: "length",
  wires: "length",
  wireTolerance: "length",
  operatingFrequency: "frequency",
  youngsModulus: "stress",
  shearModulus: "stress",
  density: "density",
  endMass: "mass",
};

/** The dimension of the numbers under a key of a file, unless they take it from the key above, as `min` does. */
export const dimensionOfKey = (key: string): Dimension | undefined =>
  Object.hasOwn(quantities, key)
    ? quantities[key as Quantity].dimension
    : Object.hasOwn(otherDimensions, key)
      ? otherDimensions[key]
      : undefined;
