import { type Bounds, type Quantity, quantities } from "@springwright/physics";
import type { CompressionCase } from "../../springs/compression/input";
import { descriptionOf } from "../../springs/descriptions";
import type { AnyRequirement, AnySpring, CompleteSpring, GivenSpring } from "../../springs/inputs";
import type { ValuesOf } from "../../springs/known-values";
import type { SpringType } from "../../springs/spring-type";
import { typeOf } from "../../springs/types";
import type { Limits } from "../input/base";
import { FaultList, throwIfAny } from "../input/faults";
import { type Loading, travelOf } from "../input/loads";
import { merged } from "../input/merged";
import { areOtherHands } from "../input/order-fields";
import { readGivenSpring, requirementFaults, springFaults } from "../input/validate";
import { objectivesOf, thenLightest } from "../objectives";
import type { Assessment, Conflict, NoDesign, Objective, Values } from "../results";
import { compareScores } from "../search/outcome";
import { placeAtTargets } from "../targets/listed";
import {
  acceptedLoads,
  hasTargets,
  type Target,
  targetsOf,
  tighten,
  withTargetLimits,
  workingTarget,
} from "../targets/targets";
import { type Message, notes, say } from "../text/message";
import { needsBeamModel, scoreOf } from "../verdict/limits";
import { assess } from "../verdict/verdict";
import { type AtPositions, atPositionsOf } from "./at-positions";
import { KeyMerger } from "./keys";
import { MissingFatigueData } from "./missing-data";
import { failureFrom, Tally } from "./tally";

/** The listed springs that do the job, from better to worse, each assessed under the requirement's loads. */
export interface Selection<T, S extends AnySpring = CompressionCase, V extends Values = Values> {
  ok: true;
  objective: Objective;
  /** If the requirement gives lengths or angles, `atPositions` says what the spring does at exactly those. */
  matches: { item: T; assessment: Assessment<S, V>; atPositions?: AtPositions }[];
  /** Which keys of the requirement, and of the listed springs, have no effect; and which springs were not checked. */
  notes?: Message[];
}

/** Why no listed spring does the job. */
export interface NoSelection<T> extends NoDesign {
  notes?: Message[];
  /** Of the springs that can work under the loads, the one that misses its limits by the least. */
  nearest?: { item: T; assessment: Assessment<AnySpring> };
}

/**
 * The requirement's limits, with its stroke, rate or positions as ranges, because a listed spring never meets these
 * exactly.
 */
function limitsWithTravel(requirement: AnyRequirement, tolerance: number): Limits {
  const { loading } = descriptionOf(requirement);
  const { stroke, rate, positions } = travelOf(requirement, loading);
  const asked: [Quantity, number | Bounds | undefined][] = [
    [loading.stroke, positions ? Math.abs(positions[0] - positions[1]) : stroke],
    [loading.rate, rate],
    [loading.position.states[0], positions?.[0]],
    [loading.position.states[1], positions?.[1]],
  ];
  const limits = { ...requirement.limits };
  for (const [quantity, value] of asked) {
    if (value === undefined) continue;
    const band = typeof value === "number" ? { min: value * (1 - tolerance), max: value * (1 + tolerance) } : value;
    limits[quantity] = tighten(limits[quantity], band);
  }
  return limits;
}

/** Where a listed spring works under `loads`. If it has a fault, the caller reports that later. */
function placeOf(type: SpringType, listed: object, targets: readonly Target[]): ReturnType<typeof placeAtTargets> {
  if (targets.length === 0) return { keys: {} };
  const { spring, faults } = readGivenSpring(merged(listed, { limits: undefined }));
  if (faults.length > 0) return { keys: {} };
  return placeAtTargets(type.characteristic(spring), targets, type.description.loading);
}

function selectionFaults(requirement: AnyRequirement, tolerance: number): void {
  const list = new FaultList();
  if (list.notNegative(["tolerance"], tolerance) && tolerance >= 1)
    list.add(["tolerance"], tolerance, "is 100% or more. Give a share, such as 10%.");
  throwIfAny([...requirementFaults(requirement), ...list.faults]);
}

function excludedTravel(limits: Limits, { load: { dimension } }: Loading): Conflict | undefined {
  const [name] = Object.entries(limits).find(([, { min = 0, max = Infinity }]) => min > max) ?? [];
  const quantity = name as Quantity | undefined;
  if (!quantity) return undefined;
  return {
    quantity,
    source: "user",
    message: say`The limit on ${quantity} rules out the ${quantities[quantity].dimension === dimension ? "load" : "travel"} that is asked for.`,
  };
}

function leastWorkingLoad(requirement: AnyRequirement, targets: readonly Target[], tolerance: number): number {
  if (targets.length > 0) return acceptedLoads(workingTarget(targets), targets, tolerance)[0];
  return travelOf(requirement, descriptionOf(requirement).loading).loads[1];
}

/** The sum of the shares by which a spring misses its limits. */
const shortfallOf = ({ impossible, checks }: Assessment<AnySpring>): number =>
  impossible ? Infinity : checks.reduce((sum, { ok, margin }) => (ok ? sum : sum + Math.abs(margin ?? 1)), 0);

/**
 * Which springs of a stock list do the job. Each keeps its own material and ends. A single stroke, rate or length, or a
 * single force in `loads`, may be missed by `tolerance` (default 0.1); a range must be met exactly. Springs of another
 * type are skipped, and those of the other hand are ruled out.
 */
export function selectFromStock<T extends { spring: GivenSpring }>(
  requirement: AnyRequirement,
  stock: Iterable<T>,
  { tolerance = 0.1 }: { tolerance?: number } = {},
): Selection<T, CompleteSpring<T["spring"]>, ValuesOf<T["spring"]>> | NoSelection<T> {
  selectionFaults(requirement, tolerance);
  const type = typeOf(requirement);
  const { loading } = type.description;
  const targets = hasTargets(type.description, requirement) ? targetsOf(requirement, loading) : [];
  const limits = withTargetLimits(limitsWithTravel(requirement, tolerance), targets, loading, tolerance);
  const excluded = excludedTravel(limits, loading);
  if (excluded) return { ok: false, conflicts: [excluded] };
  const merger = new KeyMerger(requirement, type.description);
  const objectives = thenLightest(objectivesOf(requirement));

  const matches: Selection<T, AnySpring>["matches"] = [];
  const unchecked = new MissingFatigueData(requirement);
  const tally = new Tally(type.description, leastWorkingLoad(requirement, targets, tolerance), unchecked);
  let [nearest, leastShortfall]: [NoSelection<T>["nearest"], number] = [undefined, Infinity];
  for (const item of stock) {
    if (typeOf(item.spring) !== type) continue;
    if (areOtherHands(requirement, item.spring)) {
      tally.addOtherHand();
      continue;
    }
    const listed = merger.merge(item.spring);
    const place = placeOf(type, listed, targets);
    if ("lacks" in place) {
      tally.add([{ quantity: place.lacks, source: "user" }]);
      continue;
    }
    const { spring, faults } = readGivenSpring(merged(listed, { limits, ...place.keys }));
    if (faults.length > 0) {
      throwIfAny(springFaults(item.spring));
      if (!unchecked.add(item.spring as AnySpring)) tally.add([failureFrom(faults[0])]);
      continue;
    }
    const assessment = assess(type, spring, { vibration: needsBeamModel(objectives) });
    const isStrongEnough = tally.addAssessed(assessment);
    if (assessment.ok) {
      const atPositions = atPositionsOf(type, spring, requirement, tolerance);
      matches.push({ item, assessment, ...(atPositions && { atPositions }) });
    } else if (isStrongEnough && shortfallOf(assessment) < leastShortfall)
      [nearest, leastShortfall] = [{ item, assessment }, shortfallOf(assessment)];
  }
  if (matches.length === 0)
    return { ok: false, conflicts: tally.conflicts(), notes: merger.notes(), ...(nearest && { nearest }) };
  const scores = ({ values }: Assessment<AnySpring>): number[] => objectives.map((goal) => scoreOf(goal, values));
  matches.sort((a, b) => compareScores(scores(a.assessment), scores(b.assessment)));
  return {
    ok: true,
    objective: objectives[0],
    matches: matches as Selection<T, never, never>["matches"],
    notes: notes(unchecked.message(tally.listed), ...merger.notes()),
  };
}
