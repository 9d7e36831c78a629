import { type Bounds, type Quantity, quantities } from "@springwright/physics";
import type { CompressionCase } from "../springs/compression/input";
import { descriptionOf } from "../springs/descriptions";
import type { AnyRequirement, AnySpring, CompleteSpring, GivenSpring } from "../springs/inputs";
import type { ValuesOf } from "../springs/known-values";
import type { SpringType } from "../springs/spring-type";
import { typeOf } from "../springs/types";
import type { Limits } from "./input/base";
import { type Fault, FaultList, throwIfAny } from "./input/faults";
import { type Loading, travelOf } from "./input/loads";
import { merged } from "./input/merged";
import { readGivenSpring, requirementFaults, springFaults } from "./input/validate";
import { objectivesOf, thenLightest } from "./objectives";
import type { Assessment, Conflict, NoDesign, Objective, Values } from "./results";
import { compareScores } from "./search/outcome";
import { KeyMerger } from "./stock-keys";
import { placeAtTargets } from "./targets/listed";
import { hasTargets, type Target, targetsOf, tighten, withTargetLimits } from "./targets/targets";
import { type Message, say } from "./text/message";
import { needsBeamModel, scoreOf } from "./verdict/limits";
import { assess } from "./verdict/verdict";

/** The listed springs that do the job, from better to worse, each assessed under the requirement's loads. */
export interface Selection<T, S extends AnySpring = CompressionCase, V extends Values = Values> {
  ok: true;
  objective: Objective;
  matches: { item: T; assessment: Assessment<S, V> }[];
  /** Which keys of the requirement, and of the listed springs, have no effect. */
  notes?: Message[];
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

/** Why one spring is ruled out. */
interface Failure extends Pick<Conflict, "quantity" | "source"> {
  /** Default: the quantity's. */
  label?: string;
  reason?: Message;
}

/** How many springs each check has ruled out. */
class Tally {
  private total = 0;
  private readonly failures = new Map<Quantity, Failure & { count: number }>();

  add(failed: readonly Failure[]): void {
    this.total++;
    for (const { quantity, source, label, reason } of failed) {
      const before = this.failures.get(quantity);
      const count = (before?.count ?? 0) + 1;
      this.failures.set(quantity, { quantity, source, label, reason: before?.reason ?? reason, count });
    }
  }

  conflicts(): Conflict[] {
    return [...this.failures]
      .sort(([, a], [, b]) => b.count - a.count)
      .map(([quantity, { count, source, label, reason }]) => ({
        quantity,
        source,
        message: say`${label ?? quantities[quantity].label} rules out ${count} of the ${this.total} listed.${reason ? say` ${reason}` : ""}`,
      }));
  }
}

/**
 * A valid spring can have a fault under the requirement: its material lacks data, or it has no travel left to solid.
 */
function failureFrom({ path: [key, quantity], value, problem }: Fault): Failure {
  if (key === "fatigue")
    return { quantity: "fatigueSafety", source: "user", reason: say`The ${String(value)} method ${problem}` };
  if (key === "material") return { quantity: "fatigueLife", source: "user", reason: say`The material ${problem}` };
  if (quantity === "cost") return { quantity, source: "user", reason: say`The cost ${problem}` };
  return { quantity: "solidLength", source: "user" };
}

function failuresOf({ checks, buckled, impossible }: Assessment<AnySpring>): Failure[] {
  const failed: Failure[] = checks.filter(({ ok }) => !ok);
  if (impossible?.code === "too-hot")
    failed.push({ quantity: "tensileStrength", source: "user", label: "The temperature", reason: impossible.message });
  const isUnlisted = buckled && !failed.some(({ quantity }) => quantity === "bucklingSafety");
  return isUnlisted ? [...failed, { quantity: "bucklingSafety", source: "default" }] : failed;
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

/**
 * Which springs of a stock list do the job. Each keeps its own material and ends. A single stroke, rate or length, or a
 * single force in `loads`, may be missed by `tolerance` (default 0.1); a range must be met exactly. Springs of another
 * type are skipped.
 */
export function selectFromStock<T extends { spring: GivenSpring }>(
  requirement: AnyRequirement,
  stock: Iterable<T>,
  { tolerance = 0.1 }: { tolerance?: number } = {},
): Selection<T, CompleteSpring<T["spring"]>, ValuesOf<T["spring"]>> | (NoDesign & { notes?: Message[] }) {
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
  const tally = new Tally();
  for (const item of stock) {
    if (typeOf(item.spring) !== type) continue;
    const listed = merger.merge(item.spring);
    const place = placeOf(type, listed, targets);
    if ("lacks" in place) {
      tally.add([{ quantity: place.lacks, source: "user" }]);
      continue;
    }
    const { spring, faults } = readGivenSpring(merged(listed, { limits, ...place.keys }));
    if (faults.length > 0) {
      throwIfAny(springFaults(item.spring));
      tally.add([failureFrom(faults[0])]);
      continue;
    }
    const assessment = assess(type, spring, { vibration: needsBeamModel(objectives) });
    tally.add(failuresOf(assessment));
    if (assessment.ok) matches.push({ item, assessment });
  }
  const notes = merger.notes();
  if (matches.length === 0) return { ok: false, conflicts: tally.conflicts(), notes };
  const scores = ({ values }: Assessment<AnySpring>): number[] => objectives.map((goal) => scoreOf(goal, values));
  matches.sort((a, b) => compareScores(scores(a.assessment), scores(b.assessment)));
  return { ok: true, objective: objectives[0], matches: matches as Selection<T, never, never>["matches"], notes };
}
