// The one verdict. `check`, `design`, `pareto`, the choice from stock and both apps all take it from `assess`.

import type { Quantity } from "@springwright/physics";
import type { AnySpring } from "../../springs/inputs";
import type { Evaluation, SpringType } from "../../springs/spring-type";
import { indicativeWarning } from "../conditions/notes";
import { temperatureAssumption, temperatureWarnings, tooHot } from "../conditions/temperature";
import { statementsOf } from "../input/loads";
import {
  failsAtListedRate,
  type ListedValues,
  limitsAroundRate,
  listedLimits,
  listedValuesOf,
  withListedRate,
  withSaferValues,
} from "../listed/values";
import { unusedGridWarning } from "../production/fields";
import { holdsWorstCase } from "../production/settings";
import {
  addWorstCase,
  type BatchCase,
  publishTolerances,
  standardOf,
  toleranceAssumption,
} from "../production/worst-case";
import type { Assessment, Check, Impossibility } from "../results";
import { notes } from "../text/message";
import { checksOf, publishValues } from "./checks";
import { isMet, type Limit, marginOf, needsBeamModel, type RawValues } from "./limits";
import type { Necessity } from "./necessities";

interface Judgement {
  values: RawValues;
  checks: Check[];
  impossible?: Impossibility;
  /** Whether the spring reaches its working state, so that the state has figures. */
  isReached: boolean;
}

function statedValues(type: SpringType, spring: AnySpring): RawValues {
  const { loading } = type.description;
  const statements = statementsOf(spring, loading);
  return Object.fromEntries(statements.map(({ measure, state, value }) => [loading[measure].states[state], value]));
}

/** A state that cannot be reached has only the figures that the input gave for it. */
function judgeImpossible(
  type: SpringType,
  spring: AnySpring,
  { values, material }: Evaluation,
  limits: readonly Limit[],
  broken: Necessity,
): Judgement {
  const stated = statedValues(type, spring);
  const unreached: readonly Quantity[] = broken.unreached?.(values) ?? [];
  const known = { ...values };
  for (const quantity of unreached) if (quantity in known) known[quantity] = stated[quantity] ?? Number.NaN;

  const names = type.description.quantities;
  const judged = limits.filter(({ quantity }) => quantity === broken.failedCheck || !unreached.includes(quantity));
  const showsFailure = checksOf(judged, values, material, names).some(({ ok }) => !ok);
  const checks = checksOf(showsFailure ? judged : [...judged, broken.condition], values, material, names).map(
    (check) =>
      unreached.includes(check.quantity) ? { ...check, value: null, margin: -1, ok: false, binding: false } : check,
  );
  const { code, summary } = broken;
  const impossible = { code, summary, message: broken.explain(values, stated) };
  return { values: known, checks, impossible, isReached: unreached.length === 0 };
}

function judge(type: SpringType, spring: AnySpring, evaluation: Evaluation, limits: readonly Limit[]): Judgement {
  const { values, material, impossible } = evaluation;
  const broken = type
    .necessities(spring)
    .find(({ condition }) => !isMet(condition, marginOf(condition, values, material)));
  if (broken) return judgeImpossible(type, spring, evaluation, limits, broken);
  return {
    values,
    checks: checksOf(limits, values, material, type.description.quantities),
    impossible,
    isReached: true,
  };
}

function batchCaseOf({ batch, values, material }: Evaluation): BatchCase | undefined {
  return batch && { batch, values, material, tolerances: batch.tolerancesOf(values) };
}

/** What to calculate beyond what the verdict needs. Neither changes the verdict. */
export interface Extras {
  /** The beam model's quantities. */
  vibration?: boolean;
  /** The tolerances, and the worst value of each check. */
  tolerances?: boolean;
}

function assessUnder<S extends AnySpring>(
  type: SpringType,
  spring: S,
  extras: Extras,
  limits: readonly Limit[],
  listed?: ListedValues,
): Assessment<S> {
  const calculated = type.evaluate(spring, extras.vibration || needsBeamModel(limits));
  const evaluation = listed ? withSaferValues(type, spring, calculated, listed) : calculated;
  const { values, checks, impossible: unreachable, isReached } = judge(type, spring, evaluation, limits);
  const { material } = evaluation;
  const overheated = tooHot(material, spring, values[type.description.stock.size]);
  const impossible = unreachable ?? overheated;
  const held = holdsWorstCase(spring) ? limits : [];
  const batchCase = extras.tolerances || held.length > 0 ? batchCaseOf(evaluation) : undefined;
  if (batchCase && isReached) addWorstCase(checks, batchCase, held);
  return {
    ok: !impossible && checks.every(({ ok }) => ok),
    buckled: impossible?.code === "buckled" || evaluation.impossible?.code === "buckled",
    ...(impossible && { impossible }),
    spring,
    material: material.name,
    values: publishValues(values),
    checks,
    ...(batchCase && { tolerances: publishTolerances(batchCase.tolerances), toleranceStandard: standardOf(batchCase) }),
    warnings: notes(
      unreachable?.message,
      overheated?.message,
      indicativeWarning(material),
      ...temperatureWarnings(material, spring),
      ...evaluation.warnings,
      unusedGridWarning(spring),
    ),
    assumptions: notes(
      ...evaluation.assumptions,
      temperatureAssumption(material, spring),
      batchCase && toleranceAssumption(spring, batchCase),
    ),
  };
}

/** Every quantity and check of a valid spring. One that has a listed rate must pass with that rate too. */
export function assess<S extends AnySpring>(type: SpringType, spring: S, extras: Extras = {}): Assessment<S> {
  const listed = listedValuesOf(type, spring);
  if (!listed) return assessUnder(type, spring, extras, type.limitsOf(spring));
  const limits = [...type.limitsOf(spring), ...listedLimits(type, spring, listed)];
  const own = assessUnder(type, spring, extras, limits, listed);
  const { rate } = type.description.loading;
  const listedRate = listed[rate];
  if (!own.ok || !listedRate) return own;

  const other = withListedRate(type, spring, listedRate);
  if (!other) return assessUnder(type, spring, extras, [...limits, ...limitsAroundRate(rate, listedRate)], listed);
  if (assessUnder(type, other, {}, limits, listed).ok) return own;
  const failed = assessUnder(type, other, extras, limits, listed);
  failed.warnings.push(failsAtListedRate(rate, listedRate, Number(own.values[rate])));
  return { ...failed, spring };
}
