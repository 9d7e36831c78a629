import { type Bounds, type Quantity, quantities } from "@springwright/physics";
import { FaultList, throwIfAny } from "../faults";
import { needsBeamModel, scoreOf } from "../limits";
import { say } from "../message";
import type {
  Assessment,
  CompressionCase,
  CompressionRequirement,
  Conflict,
  Limits,
  NoDesign,
  Objective,
} from "../model";
import { compareScores } from "../search/outcome";
import { check, requirementFaults, springFaults } from "../spring-types";
import { objectivesOf, thenLightest } from "./objectives";

/** The listed springs that do the job, from better to worse, each assessed under the requirement's duty. */
export interface Selection<T> {
  ok: true;
  objective: Objective;
  matches: { item: T; assessment: Assessment<CompressionCase> }[];
}

/** The requirement's limits, and its stroke or rate and lengths as limits too: a listed spring never meets them exactly. */
function limitsWithDuty({ stroke, rate, lengths, limits }: CompressionRequirement, tolerance: number): Limits {
  const merged = { ...limits };
  const allow = (quantity: Quantity, asked: number | Bounds | undefined): void => {
    if (asked === undefined) return;
    const band = typeof asked === "number" ? { min: asked * (1 - tolerance), max: asked * (1 + tolerance) } : asked;
    const own = limits?.[quantity];
    const tighter = (side: "min" | "max"): number | undefined =>
      own?.[side] === undefined ? band[side] : Math[side === "min" ? "max" : "min"](own[side], band[side] ?? own[side]);
    merged[quantity] = { min: tighter("min"), max: tighter("max") };
  };
  allow("stroke", lengths ? lengths[0] - lengths[1] : stroke);
  allow("rate", rate);
  allow("installedLength", lengths?.[0]);
  allow("workingLength", lengths?.[1]);
  return merged;
}

function conflictsFrom(
  failures: ReadonlyMap<Quantity, { count: number; source: Conflict["source"] }>,
  total: number,
): Conflict[] {
  return [...failures]
    .sort(([, a], [, b]) => b.count - a.count)
    .map(([quantity, { count, source }]) => ({
      quantity,
      source,
      message: say`${quantities[quantity].label} rules out ${count} of the ${total} listed.`,
    }));
}

/**
 * Which springs of a stock list do the job. Each keeps its own material and ends. A single stroke, rate or length may
 * be missed by `tolerance` (default 0.1); a range must be met as it stands. The beam model runs only if a limit needs it.
 */
export function selectFromStock<T extends { spring: CompressionCase }>(
  requirement: CompressionRequirement,
  stock: Iterable<T>,
  { tolerance = 0.1 }: { tolerance?: number } = {},
): Selection<T> | NoDesign {
  const list = new FaultList();
  if (list.notNegative(["tolerance"], tolerance) && tolerance >= 1)
    list.add(["tolerance"], tolerance, "is 100% or more. Give a share, such as 10%.");
  throwIfAny([...requirementFaults(requirement), ...list.faults]);
  const { name, rules, seating, forces, fatigue, stressFactor, wireTolerance, operatingFrequency, dynamics } =
    requirement;
  const duty = {
    name,
    rules,
    seating,
    forces,
    fatigue,
    stressFactor,
    operatingFrequency,
    dynamics,
    limits: limitsWithDuty(requirement, tolerance),
  };
  const [excluded] = Object.entries(duty.limits).find(([, { min = 0, max = Infinity }]) => min > max) ?? [];
  if (excluded) {
    const quantity = excluded as Quantity;
    return {
      ok: false,
      conflicts: [{ quantity, source: "user", message: say`The limit on ${quantity} rules out the duty itself.` }],
    };
  }
  const objectives = thenLightest(objectivesOf(requirement));
  const vibration = needsBeamModel(objectives);

  const matches: Selection<T>["matches"] = [];
  const failures = new Map<Quantity, { count: number; source: Conflict["source"] }>();
  let total = 0;
  for (const item of stock) {
    const { material, ends, wireDiameter, meanDiameter, activeCoils, freeLength } = item.spring;
    const spring = { material, ends, wireDiameter, meanDiameter, activeCoils, freeLength, wireTolerance, ...duty };
    // Too much tolerance on the wire can close a listed spring up altogether.
    if (wireTolerance && springFaults(spring).length > 0) continue;
    const assessment = check(spring, { vibration });
    total++;
    if (assessment.ok) matches.push({ item, assessment });
    for (const { ok, quantity, source } of assessment.checks) {
      if (!ok) failures.set(quantity, { count: (failures.get(quantity)?.count ?? 0) + 1, source });
    }
  }
  if (matches.length === 0) return { ok: false, conflicts: conflictsFrom(failures, total) };
  const scores = ({ values }: Assessment): number[] => objectives.map((objective) => scoreOf(objective, values));
  matches.sort((a, b) => compareScores(scores(a.assessment), scores(b.assessment)));
  return { ok: true, objective: objectives[0], matches };
}
