// Stand-ins for a spring, from a stock list.

import type { AnySpring, GivenSpring } from "../../springs/inputs";
import type { SpringType } from "../../springs/spring-type";
import { typeOf } from "../../springs/types";
import { check } from "../check";
import { FaultList, throwIfAny } from "../input/faults";
import { merged } from "../input/merged";
import { areOtherHands } from "../input/order-fields";
import { readGivenSpring } from "../input/validate";
import type { Assessment, Values } from "../results";
import { compareScores } from "../search/outcome";
import { type Obstacle, putInPlace, withoutLoads } from "../stock/in-place";
import { KeyMerger } from "../stock/keys";
import { MissingFatigueData } from "../stock/missing-data";
import { type Message, notes, say } from "../text/message";
import { type Compared, comparedOf, type Differences, differencesOf, distanceOf, isNear } from "./likeness";
import { boreNeeded, type Reference, referenceOf, rodAllowed } from "./reference";

/** A listed spring, compared with the one that it might replace. */
export interface StandIn<T> {
  item: T;
  /** Under the original's conditions, and at its positions if it has loads. */
  assessment: Assessment<AnySpring>;
  /** Its quantities, with its load at the position where the springs are compared. */
  values: Values;
  differences: Differences;
  /** All the differences as one figure: 0 for an identical spring, and about 0.1 for a single difference of 10%. */
  distance: number;
  fitsBore: boolean;
  fitsRod: boolean;
  /** Both springs state their hand, and it is not the same. */
  isOtherHand: boolean;
  /** It passes its checks, and has no obstacle. */
  ok: boolean;
  /** `loose`, `short-travel` or `not-checked`: why it cannot be checked in the original's place. */
  obstacle?: Obstacle;
}

/** What `matchFromStock` returns. */
export interface Matches<T> {
  original: Assessment<AnySpring>;
  /** The original's quantities, with its load at the position where the springs are compared. */
  values: Values;
  /** The quantity behind each of the differences. */
  compared: Compared;
  /** From better to worse. */
  standIns: StandIn<T>[];
  /** How many listed springs were compared. */
  count: number;
  assumptions: Message[];
  /** What in the list has no effect. */
  notes: Message[];
}

/** A listed spring under the original's conditions, by its closed forms. */
interface Estimate {
  listed: AnySpring;
  underConditions: AnySpring;
  freePosition: number;
  /** Its load is that at the working position, as if its travel had no end. */
  values: Values;
}

function estimateOf(type: SpringType, given: GivenSpring, merger: KeyMerger, reference: Reference): Estimate {
  const { spring: listed, faults } = readGivenSpring(given);
  throwIfAny(faults);
  const placed = merger.merge(listed) as object as AnySpring;
  // Its material may lack the data for fatigue.
  const plain = merged(placed, { fatigue: undefined }) as AnySpring;
  const { freePosition, loadAt } = type.characteristic(plain);
  const values: Values = type.closedForms(plain);
  values[type.description.loading.load.states[1]] = Math.max(0, loadAt(reference.positions[1]));
  return { listed, underConditions: placed, freePosition, values };
}

/** Whether it fails a check that the original passes. */
function isWorse({ checks, impossible }: Assessment<AnySpring>, original: Assessment<AnySpring>): boolean {
  const failsToo = (name: string): boolean => original.checks.some(({ quantity, ok }) => quantity === name && !ok);
  if (impossible && impossible.code !== original.impossible?.code) return true;
  return checks.some(({ quantity, ok }) => !ok && !failsToo(quantity));
}

interface Ranked<T> {
  standIn: StandIn<T>;
  scores: number[];
}

type Likeness = Pick<StandIn<unknown>, "differences" | "distance" | "fitsBore" | "fitsRod" | "isOtherHand">;

function likenessOf(compared: Compared, values: Values, listed: AnySpring, reference: Reference): Likeness {
  const differences = differencesOf(compared, values, reference.values);
  return {
    differences,
    distance: distanceOf(differences, values, reference.values),
    fitsBore: !(boreNeeded(values) > reference.bore),
    fitsRod: reference.rod <= 0 || !(rodAllowed(values) < reference.rod),
    isOtherHand: areOtherHands(listed, reference),
  };
}

const scoresOf = ({ differences, distance, fitsBore, fitsRod, isOtherHand }: Likeness, works: boolean): number[] =>
  isNear(differences) ? [0, fitsBore && fitsRod && !isOtherHand ? 0 : 1, works ? 0 : 1, distance] : [1, 0, 0, distance];

function rank<T>(item: T, estimate: Estimate, original: Assessment<AnySpring>, reference: Reference): Ranked<T> {
  const type = typeOf(original.spring);
  const compared = comparedOf(type.description);
  const { assessment, obstacle } = putInPlace(type, estimate, reference);
  const values: Values = { ...assessment.values, [compared.load]: estimate.values[compared.load] };
  values[type.description.loading.position.states[1]] = reference.positions[1];
  const likeness = likenessOf(compared, values, estimate.listed, reference);
  const scores = scoresOf(likeness, !obstacle && !(reference.isLoaded && isWorse(assessment, original)));
  if (obstacle === "short-travel") values[compared.load] = likeness.differences.load = null;
  const ok = assessment.ok && !obstacle;
  return { standIn: { item, assessment, values, ...likeness, ok, ...(obstacle && { obstacle }) }, scores };
}

const best = <T>(ranked: Ranked<T>[], count: number): Ranked<T>[] =>
  ranked.sort((a, b) => compareScores(a.scores, b.scores)).slice(0, count);

/**
 * The listed springs that are most like a given one: `count` of them (default 10; Infinity gives all). Among those within
 * a factor of 2, the ones that fit the same bore and rod come first, and then the ones that work in its place.
 */
export function matchFromStock<T extends { spring: GivenSpring }>(
  spring: GivenSpring,
  stock: Iterable<T>,
  { count: wanted = 10 }: { count?: number } = {},
): Matches<T> {
  const list = new FaultList();
  if (!(wanted >= 1)) list.add(["count"], wanted, "is not 1 or more. Give the number of stand-ins that you want.");
  throwIfAny(list.faults);
  const original: Assessment<AnySpring> = check(spring, { vibration: false, tolerances: false });
  const type = typeOf(original.spring);
  const { description } = type;
  const reference = referenceOf(type, original);
  const { name: _name, ...conditions } = withoutLoads(original.spring, description.loading);
  const merger = new KeyMerger(conditions, description);
  const unchecked = new MissingFatigueData(conditions);

  let ranked: Ranked<T>[] = [];
  let last: number[] | undefined;
  const compared = comparedOf(description);
  let [count, passedOver] = [0, 0];
  for (const item of stock) {
    if (typeOf(item.spring) !== type) {
      passedOver++;
      continue;
    }
    count++;
    // Most springs of a long list are too different to be among the best, so they need no full check.
    const estimate = estimateOf(type, item.spring, merger, reference);
    unchecked.add(estimate.listed);
    if (
      last &&
      compareScores(scoresOf(likenessOf(compared, estimate.values, estimate.listed, reference), true), last) >= 0
    )
      continue;
    ranked.push(rank(item, estimate, original, reference));
    if (ranked.length < 2 * wanted) continue;
    ranked = best(ranked, wanted);
    last = ranked[ranked.length - 1].scores;
  }
  const unused = [...merger.unusedOfSprings].join(", ");
  return {
    original,
    values: reference.values,
    compared,
    standIns: best(ranked, wanted).map(({ standIn }) => standIn),
    count,
    assumptions: reference.assumptions,
    notes: notes(
      unchecked.message(count),
      passedOver > 0 && say`Springs of another type than ${description.name} were skipped: ${passedOver}.`,
      unused !== "" &&
        say`These values of the list are not used, because each spring is put in this one's place: ${unused}.`,
    ),
  };
}
