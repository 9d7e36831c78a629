import type { Quantity } from "@springwright/physics";
import type { FieldSpec, InputKind } from "../design/input/fields";
import type { Loading } from "../design/input/loads";

/** A state of loading, and the quantities that describe it. For a torsion spring they are an angle and a torque. */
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

/** A state of loading, and the quantities that describe it. */
export interface State {
  label: string;
  position?: Quantity;
  load?: Quantity;
  stress?: Quantity;
}

/** The values of a starter file as they are typed, by key. A key that starts with # is written as a comment. */
export type Starter = Readonly<Record<string, string>>;

/** The description of a type of spring. It is plain data, so a page can load it without the formulas. */
export interface TypeDescription extends Omit<Profile, "loadPoints"> {
  name: string;
  label: string;
  /** The first letters of its other names in makers' lists, in lower case. */
  listedAs?: readonly string[];
  /** The more general type whose name may be combined with its own, as in "conical compression spring". */
  kindOf?: string;
  fields: Readonly<Record<InputKind, readonly FieldSpec[]>>;
  loading: Loading;
  states: readonly State[];
  /** The quantities that have no value unless the spring has loads. */
  needLoads: readonly Quantity[];
  /** For a type without a beam model: the one frequency that is known, and the conditions under which it holds. */
  onlyMode?: { quantity: Quantity; kind: string; conditions: string };
  /** For a type whose beam model is under tension: when that holds. Such a spring cannot buckle, and has no solver deck. */
  underTension?: string;
  /** How an order names a dimension, if its label is not enough. One that is not a key dimension is added to the order. */
  orderWords?: Partial<Record<Quantity, string>>;
  /** Its search uses random numbers, and so takes a seed. */
  isSeeded?: boolean;
  starter: Readonly<Record<"metric" | "us", Starter>>;
}

/** The states that every spring loaded in compression passes through. */
export const pushedStates: readonly State[] = [
  { label: "Free", position: "freeLength" },
  { label: "Installed", position: "installedLength", load: "installedForce" },
  { label: "Working", position: "workingLength", load: "workingForce", stress: "stress" },
  { label: "Solid", position: "solidLength", load: "solidForce", stress: "solidStress" },
];

/** The quantities that no spring loaded in compression has without loads. */
export const needPushLoads: readonly Quantity[] = [
  "installedLength",
  "workingLength",
  "stroke",
  "clearance",
  "installedForce",
  "workingForce",
  "stress",
];

/** The quantities of the stress cycle of a wire in torsion. Each needs loads. */
export const fatigueQuantities: readonly Quantity[] = [
  "installedStress",
  "correctedStress",
  "fatigueSafety",
  "fatigueLife",
];
