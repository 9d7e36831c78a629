// Where a maker's figure and the calculated one differ, the safer one is used.

import { type Quantity, quantities } from "@springwright/physics";
import type { AnySpring } from "../../springs/inputs";
import type { Evaluation, SpringType } from "../../springs/spring-type";
import { FaultList } from "../input/faults";
import { alternativesOf, fieldsConcerning } from "../input/fields";
import { hasLoads, type Loading } from "../input/loads";
import { merged } from "../input/merged";
import { type Message, measure, say } from "../text/message";
import type { Limit } from "../verdict/limits";
import { listedKey } from "./fields";

export type ListedValues = Partial<Record<Quantity, number>>;

/** The rate that a maker states is accurate to about this share. */
export const LISTED_TOLERANCE = 0.1;

/** Undefined if the spring has none, as most have. */
export function listedValuesOf({ description }: SpringType, spring: AnySpring): ListedValues | undefined {
  let listed: ListedValues | undefined;
  for (const { key, lists } of fieldsConcerning(spring, description.fields.spring)) {
    const value = lists && (spring as object as Record<string, number | undefined>)[key];
    if (value) listed = Object.assign(listed ?? {}, { [lists]: value });
  }
  return listed;
}

/** The listed greatest load, if there is one. */
function maxLoadIn(listed: ListedValues, { load }: Loading): [Quantity, number] | undefined {
  const entries = Object.entries(listed) as [Quantity, number][];
  return entries.find(([quantity]) => quantities[quantity].dimension === load.dimension);
}

export function listedLimits(
  { description: { loading } }: SpringType,
  spring: AnySpring,
  listed: ListedValues,
): Limit[] {
  const [quantity, bound] = maxLoadIn(listed, loading) ?? [];
  if (!quantity || !bound || !hasLoads(spring, loading)) return [];
  return [{ quantity: loading.load.states[1], side: "max", source: "user", bound, key: listedKey(quantity) }];
}

const positionsAtMaxLoad: readonly Quantity[] = ["minLength", "maxLength", "maxAngle"];

/** The position comes from the type's own load curve, which need not be straight. */
function positionUnder(type: SpringType, spring: AnySpring, load: number): number {
  const { loading } = type.description;
  const loaded: Record<string, unknown> = merged(spring as object, { [loading.load.key]: [0, load] });
  for (const key of [loading.position.key, ...loading.load.states, ...loading.position.states])
    if (key in loaded) loaded[key] = undefined;
  return Number(type.closedForms(loaded as object as AnySpring)[loading.position.states[1]]);
}

const used = (quantity: Quantity, value: number): Message =>
  say`${quantities[quantity].label}: ${measure(value, quantities[quantity].dimension)} as listed, which is safer than the calculated value.`;

/** The evaluation with the greater mass, and with the lower greatest load. A listed solid length is already in it. */
export function withSaferValues(
  type: SpringType,
  spring: AnySpring,
  evaluation: Evaluation,
  listed: ListedValues,
): Evaluation {
  const values = { ...evaluation.values };
  const assumptions = [...evaluation.assumptions];
  if (listed.mass && listed.mass > Number(values.mass) * (1 + 1e-9)) {
    if (values.cost !== undefined) values.cost *= listed.mass / Number(values.mass);
    values.mass = listed.mass;
    assumptions.push(used("mass", listed.mass));
  }
  const [quantity, maxLoad = 0] = maxLoadIn(listed, type.description.loading) ?? [];
  if (quantity && Number(values[quantity]) > maxLoad * (1 + 1e-9)) {
    const position = positionsAtMaxLoad.find((each) => values[each] !== undefined);
    if (position) values[position] = positionUnder(type, spring, maxLoad);
    values[quantity] = maxLoad;
    assumptions.push(used(quantity, maxLoad));
  }
  return { ...evaluation, values, assumptions };
}

/** The same spring with the coils that its listed rate asks for. Undefined if no such spring can exist. */
export function withListedRate<S extends AnySpring>(type: SpringType, spring: S, rate: number): S | undefined {
  const { fields, loading } = type.description;
  const given: Record<string, unknown> = merged(spring as object, { [listedKey(loading.rate)]: undefined });
  for (const field of fields.spring.filter(({ key }) => key === loading.rate))
    for (const { key } of alternativesOf(field, fields.spring)) given[key] = key === loading.rate ? rate : undefined;
  const list = new FaultList();
  const { spring: other } = type.complete(list, given);
  const isWhole = fields.spring.every(
    ({ key, required }) => !required || !(Number(other[key as keyof typeof other]) < 0),
  );
  if (isWhole) type.springFaults(list, other);
  return isWhole && list.faults.length === 0 ? (other as S) : undefined;
}

/** For a listed rate that no count of coils can give: the calculated rate must then be near it. */
export const limitsAroundRate = (quantity: Quantity, rate: number): Limit[] => [
  { quantity, side: "min", source: "user", bound: rate * (1 - LISTED_TOLERANCE), key: listedKey(quantity) },
  { quantity, side: "max", source: "user", bound: rate * (1 + LISTED_TOLERANCE), key: listedKey(quantity) },
];

export const failsAtListedRate = (quantity: Quantity, listed: number, computed: number): Message =>
  say`The spring passes with the ${measure(computed, quantities[quantity].dimension)} of its coils, but not with its listed ${measure(listed, quantities[quantity].dimension)}. The figures shown are for the listed rate.`;
