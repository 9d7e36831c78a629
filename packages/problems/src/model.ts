import type { Supports } from "@springwright/dynamics";
import type {
  Bounds,
  CompressionConditions,
  CompressionSpring,
  MaterialChoice,
  Pair,
  Quantity,
  Rules,
  VoluteSpring,
  WireSeries,
} from "@springwright/physics";
import type { Message } from "./message";

/** Bounds on any quantities. Each replaces the rule set's bound on that side. */
export type Limits = Partial<Record<Quantity, Bounds>>;

/** What springs and requirements of every type may carry. */
export interface Common {
  name?: string;
  /** Default: `en-13906`. */
  rules?: Rules;
  operatingFrequency?: number;
  limits?: Limits;
}

/** What a requirement asks to make small or large. Default: least mass. `pareto` takes two or three in all. */
export interface Goals {
  minimize?: Quantity | readonly Quantity[];
  maximize?: Quantity | readonly Quantity[];
}

/** How the beam model holds and drives a spring. */
export interface DynamicsSettings {
  /** Default: `clamped-clamped`. */
  supports?: Supports;
  /** The modal damping ratio. Default: 0.02. */
  damping?: number;
  endMass?: number;
  /** The amplitude of the harmonic force. Default: the working force. */
  force?: number;
}

/** A compression spring to check. Its duty, if any, is `forces` or `lengths`. */
export interface CompressionCase extends CompressionSpring, Common {
  type?: "compression";
  lengths?: Pair;
  dynamics?: DynamicsSettings;
}

/** What a compression spring must do. Give one of `stroke`, `rate` and `lengths`. */
export interface CompressionRequirement extends Omit<CompressionConditions, "material">, Common, Goals {
  type?: "compression";
  material: MaterialChoice | readonly MaterialChoice[];
  forces: Pair;
  stroke?: number | Bounds;
  rate?: number | Bounds;
  lengths?: Pair;
  /** Default: `din-2076`. */
  wires?: WireSeries | "continuous" | readonly number[];
  /** Total coils come in whole multiples of this. */
  coilStep?: number;
  dynamics?: DynamicsSettings;
}

/** A volute spring to check. Its duty, if any, is `forces` or `lengths`. */
export interface VoluteCase extends VoluteSpring, Common {
  type: "volute";
  lengths?: Pair;
}

/** A dimension that is fixed, chosen from a list, or chosen from a range. */
export type Choice = number | readonly number[] | { min: number; max: number; step?: number };

/** What a volute spring must do, and the dimensions that it may have. */
export interface VoluteRequirement extends Common, Goals {
  type: "volute";
  material: MaterialChoice | readonly MaterialChoice[];
  bladeWidth: Choice;
  bladeThickness: Choice;
  innerRadius: Choice;
  /** Default: the turns touch. */
  outerRadius?: Choice;
  activeCoils: Choice;
  freeLength: Choice;
  forces?: Pair;
}

/** A spring of any type, with its duty and its limits. */
export type Spring = CompressionCase | VoluteCase;

/** A requirement for a spring of any type. */
export type Requirement = CompressionRequirement | VoluteRequirement;

/** The name of a spring type. */
export type SpringTypeName = NonNullable<Spring["type"]>;

/** One quantity to make small or large. */
export interface Objective {
  quantity: Quantity;
  sense: "minimize" | "maximize";
}

/** Who set a limit: the user, the rule set, or Springwright's defaults. */
export type LimitSource = "user" | "rules" | "default";

/** Quantities in SI; null where one is unbounded or does not apply. */
export type Values = Partial<Record<Quantity, number | null>>;

/** One quantity against its bounds. */
export interface Check extends Bounds {
  quantity: Quantity;
  value: number | null;
  /** The distance to the nearer bound as a share of that bound; negative when broken, null when unbounded. */
  margin: number | null;
  ok: boolean;
  /** Met with nothing to spare. */
  binding: boolean;
  /** Who set the nearer bound. */
  source: LimitSource;
}

/** All that is known about one spring: the result that every report and app shows. */
export interface Assessment<S extends Spring = Spring> {
  /** Every check passes, and the spring has not buckled. */
  ok: boolean;
  /** The beam model finds it buckled under its duty. */
  buckled: boolean;
  spring: S;
  material: string;
  values: Values;
  checks: Check[];
  warnings: Message[];
  /** The defaults and methods that the figures rest on. */
  assumptions: Message[];
}

/** A spring that meets a requirement, with the quantities that the search computed. `check` gives the rest. */
export interface Candidate<S extends Spring = Spring> {
  spring: S;
  material: string;
  values: Values;
}

/** A limit that stands in the way. `min` or `max` is its bound, unless that varies from spring to spring. */
export interface Conflict extends Bounds {
  quantity: Quantity;
  source: LimitSource;
  /** The limit's side. Absent where the obstacle is not a limit: the wires on offer, the duty, the seating or the material. */
  side?: "min" | "max";
  /** The value at which a spring first appears, rounded outwards and tried. */
  suggested?: number;
  /** The suggestion works only along with the others so marked. */
  together?: boolean;
  message: Message;
}

/** Why no spring exists. */
export interface NoDesign {
  ok: false;
  conflicts: Conflict[];
}

/** The best spring, and the best on each other wire from better to worse. */
export interface Design {
  ok: true;
  objective: Objective;
  best: Assessment;
  alternatives: Candidate[];
}

/** What `design` returns. */
export type DesignResult = Design | NoDesign;
