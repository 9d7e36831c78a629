// What `check`, `design` and `pareto` return, for every type of spring.

import type { Bounds, Quantity } from "@springwright/physics";
import type { AnySpring, Spring } from "../springs/inputs";
import type { Tolerances } from "./production/tolerances";
import type { Message } from "./text/message";

/** One quantity to make small or large. */
export interface Objective {
  quantity: Quantity;
  sense: "minimize" | "maximize";
}

/** Who set a limit: the user, the rule set, or Springwright's defaults. */
export type LimitSource = "user" | "rules" | "default";

/** Quantities in SI; null where one is infinite or does not apply. A `fatigueLife` over 10⁷ cycles is Infinity. */
export type Values = Partial<Record<Quantity, number | null>>;

/** One quantity against its bounds. */
export interface Check extends Bounds {
  quantity: Quantity;
  value: number | null;
  /**
   * The distance to the nearer bound as a share of that bound; negative if the limit is not met, and null if the value
   * is infinite.
   */
  margin: number | null;
  ok: boolean;
  /** The value is at its limit. */
  binding: boolean;
  /** Its worst value at the corners of the tolerances. Absent for a type of spring that has none. */
  worst?: number | null;
  /** With `production`: the bounds that `worst` must meet. Then `ok` and `margin` count them too. */
  worstLimit?: Bounds;
  /** Who set the nearer bound. */
  source: LimitSource;
}

/** Why a spring cannot do its job at all. No limit can change this. */
export interface Impossibility {
  /** Later releases may add codes. */
  code:
    | "past-solid"
    | "buckled"
    | "breaks"
    | "too-hot"
    | "grips"
    | "closes-up"
    | "short-legs"
    | "stays-closed"
    | "cannot-be-wound";
  /** A few words that follow "FAILS:". */
  summary: string;
  /** The whole sentence, with its figures. It is also the first warning. */
  message: Message;
}

/** All that is known about one spring: the result that every report and app shows. */
export interface Assessment<S extends AnySpring = Spring, V extends Values = Values> {
  /** Every check passes, and nothing makes the loads impossible. */
  ok: boolean;
  /** It buckles under its loads, by Haringx's formula or in the beam model. */
  buckled: boolean;
  impossible?: Impossibility;
  spring: S;
  material: string;
  values: V;
  checks: Check[];
  /** Absent for a type of spring for which no standard gives any. */
  tolerances?: Tolerances;
  /** The standard that gives `tolerances`. For a spring that it does not cover, they are estimates. */
  toleranceStandard?: { name: string; coversSpring: boolean };
  warnings: Message[];
  /** The defaults and the methods that were used for the figures. */
  assumptions: Message[];
}

/** A spring that meets a requirement, with the quantities that the search computed. `check` gives the rest. */
export interface Candidate<S extends AnySpring = Spring, V extends Values = Values> {
  spring: S;
  material: string;
  values: V;
}

/** A limit that prevents a design. `min` or `max` is its bound, unless that varies from spring to spring. */
export interface Conflict extends Bounds {
  quantity: Quantity;
  source: LimitSource;
  /** The limit's side. Absent where the obstacle is not a limit: the wires on offer, the loads, the seating or the material. */
  side?: "min" | "max";
  /**
   * The nearest value at which a spring exists. It is rounded away from the value asked for, and has been tried. For
   * the loads, it is the working load.
   */
  suggested?: number;
  /** Where the remedy is not a limit: the keys to set in the requirement. It has been tried. */
  change?: Readonly<Record<string, unknown>>;
  /** The suggestion works only together with the others that have this flag. */
  together?: boolean;
  message: Message;
}

/** Why no spring exists. */
export interface NoDesign {
  ok: false;
  conflicts: Conflict[];
}

/** The best spring, and the best on each other wire from better to worse. */
export interface Design<S extends AnySpring = Spring, V extends Values = Values> {
  ok: true;
  objective: Objective;
  best: Assessment<S, V>;
  alternatives: Candidate<S, V>[];
}

/** What `design` returns. */
export type DesignResult<S extends AnySpring = Spring, V extends Values = Values> = Design<S, V> | NoDesign;
