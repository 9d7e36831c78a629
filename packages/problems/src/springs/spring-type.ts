import type { AnyHelix, ResponseOptions, SurgeResponse } from "@springwright/dynamics";
import type { Material, Quantity } from "@springwright/physics";
import type { StressCycle } from "../design/charts/fatigue-diagram";
import type { FaultList } from "../design/input/faults";
import type { Unavailable } from "../design/input/goal-faults";
import type { Characteristic } from "../design/input/load-faults";
import type { Batch } from "../design/production/corners";
import type { Candidate, Conflict, Impossibility, Objective, Values } from "../design/results";
import type { CoilEvaluator } from "../design/search/evaluator";
import type { Query } from "../design/search/query";
import type { Message } from "../design/text/message";
import type { Limit, RawValues } from "../design/verdict/limits";
import type { Necessity } from "../design/verdict/necessities";
import type { TypeDescription } from "./description";
import type { AnyRequirement, AnySpring } from "./inputs";

/** A spring's figures, before any verdict. */
export interface Evaluation {
  material: Material;
  values: RawValues;
  /** What makes its loads impossible and shows in no quantity, such as buckling in the beam model. */
  impossible?: Impossibility;
  /** How it varies in a batch. Absent for a type that has no tolerances. */
  batch?: Batch;
  warnings: Message[];
  assumptions: Message[];
}

/** A spring with its dimensions in their standard form. */
export interface Completion<S> {
  spring: Partial<S>;
  /** Figures that were given although they follow from the others. They are compared with the computed ones. */
  listed?: Partial<Record<Quantity, number>>;
  warnings?: Message[];
}

/** A spring's load against its travel from free. */
export interface LoadCurve {
  /** The travels at which to draw it, from 0 to the end of its range. */
  travels: number[];
  /** The name of the state at that end: "Solid". */
  end: string;
  loadAt: (travel: number) => number;
  /** Points of interest besides the type's states. */
  marks?: { label: string; travel: number }[];
  /** For a curve of several straight parts: where each part begins, and its slope. */
  stages?: { travel: number; rate: number }[];
  /** The travel at which it buckles, if that is within its range. */
  buckling?: number;
}

/** A spring as @springwright/dynamics takes it. */
export interface Beam<H extends AnyHelix = AnyHelix> {
  helix: H;
  options: ResponseOptions;
}

/** `supports` replaces the spring's own. `deflection` is the whole spring's travel from free. */
export type BeamState = Pick<ResponseOptions, "supports" | "deflection">;

/** The best spring for a changed requirement, under its own limits unless others are given. */
export type TrySearch<S extends AnySpring, R> = (
  requirement: R,
  objective?: Objective,
  limits?: readonly Limit[],
) => Candidate<S> | undefined;

/** All that the design engine needs to know about one type of spring. A part that a type lacks is null. */
export interface SpringType<S extends AnySpring = AnySpring, R extends AnyRequirement = AnyRequirement> {
  description: TypeDescription;

  // Input. Each of these tolerates missing fields, so that all of a file's faults can be reported at once.
  /** Derives the standard dimensions from their alternatives, and reports alternatives that disagree. */
  complete(list: FaultList, given: Partial<S>): Completion<S>;
  /** Faults between fields. Those of single fields, and of a spring's loads, follow from the description. */
  springFaults(list: FaultList, spring: Partial<S>): void;
  requirementFaults(list: FaultList, requirement: Partial<R>): void;
  /** The quantities that lack a value for another reason than missing loads. */
  unavailable(input: Partial<S> | Partial<R>): Unavailable;

  // Figures and verdict.
  characteristic(spring: S): Characteristic;
  closedForms(spring: S): RawValues;
  /** With `vibration`, the beam model's quantities too. */
  evaluate(spring: S, vibration: boolean): Evaluation;
  limitsOf(input: S | R): Limit[];
  necessities(input: S | R): readonly Necessity[];

  // Design.
  /** The best springs, from better to worse. */
  search(requirement: R, query: Query): Candidate<S>[];
  /** Null for a type that the exact search over wires does not serve. It also gives the feasible region. */
  coilEvaluator(requirement: R): CoilEvaluator<S> | null;
  /** The assumptions of the search. */
  searchAssumptions(requirement: R): Message[];
  /** What in a valid requirement is probably not meant. */
  requirementWarnings?(requirement: R): Message[];
  /**
   * The causes of a conflict that only this type has, such as the seating. The limits, the loads, the lengths, the
   * wires and the material are examined for every type. A `change` is offered only if a design with it succeeds.
   */
  obstacles(requirement: R, tryWith: TrySearch<S, R> & TrySearch<AnySpring, AnyRequirement>): Conflict[];
  /** The default number of points in a trade-off front. It is lower where each search is slow. */
  frontPoints(requirement: R, objectives: readonly Objective[]): number;

  // Charts and vibration.
  loadCurve(spring: S, values: Values): LoadCurve;
  /** Null unless the spring's fatigue is checked. */
  stressCycle(spring: S): StressCycle | null;
  /** Null for a type without a beam model. */
  beam(spring: S, state: BeamState): Beam | null;
  /** The response of a spring that has `motion`; null if it buckles. A type without this refuses `motion`. */
  underCam?(spring: S): SurgeResponse | null;
}
