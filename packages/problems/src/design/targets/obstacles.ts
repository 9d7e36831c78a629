// Why no spring meets `loads`, and which change to its loads or its positions gives one.
import { type Bounds, quantities } from "@springwright/physics";
import { bisect, type Dial, type Direction, roundOutwards } from "../conflicts/nearest";
import type { Loading } from "../input/loads";
import type { Conflict } from "../results";
import { measure, say } from "../text/message";
import { aimsOf, possibleRates, toleranceOf } from "./aim";
import { itemKeysOf, TARGETS_KEY, type TargetItem, targetItemsOf, targetsOf, workingTarget } from "./targets";

type Change = Record<typeof TARGETS_KEY, TargetItem[]>;
type Works = (change: Change) => boolean;

function mapValue(value: number | Bounds, move: (value: number, side: string) => number): number | Bounds {
  const moved = (each: number, side: string): number => Number(move(each, side).toPrecision(7));
  if (typeof value === "number") return moved(value, "");
  const sides = Object.entries(value).filter(([, bound]) => bound !== undefined);
  return Object.fromEntries(sides.map(([side, bound]) => [side, moved(bound, side)]));
}

function changed(requirement: object, key: string, move: (value: number, side: string) => number): Change {
  const items = targetItemsOf(requirement) ?? [];
  return { [TARGETS_KEY]: items.map((item) => ({ ...item, [key]: mapValue(item[key], move) })) };
}

/** The figure by which a message names a value or a range. */
const figureOf = (value: number | Bounds): number =>
  typeof value === "number" ? value : value.min || (value.max ?? 0);

const RATIOS = [1.1, 1.4, 2, 4, 15, 100];

/** The nearest value that works, in either direction. */
function nearestWorking(asked: number, works: Dial["works"]): { value: number; direction: Direction } | undefined {
  const failing = { down: asked, up: asked };
  for (const ratio of RATIOS) {
    for (const direction of ["down", "up"] as const) {
      const value = roundOutwards(direction === "up" ? asked * ratio : asked / ratio, direction);
      if (works(value)) return { value: bisect({ asked, direction, works }, value, failing[direction]), direction };
      failing[direction] = value;
    }
  }
  return undefined;
}

const workingItemOf = (requirement: object, loading: Loading): TargetItem =>
  (targetItemsOf(requirement) ?? [])[workingTarget(targetsOf(requirement, loading)).index];

/** Scales all the loads together, or shifts all the positions together. */
function movedTogether(requirement: object, loading: Loading, part: "load" | "position", works: Works): Conflict[] {
  const key = itemKeysOf(loading)[part];
  const asked = figureOf(workingItemOf(requirement, loading)[key]);
  const changeTo = (value: number): Change =>
    changed(requirement, key, (each) => (part === "load" ? (each * value) / asked : each && each + value - asked));
  const isPositive = (value: number): boolean =>
    changeTo(value)[TARGETS_KEY].every((item) => part === "load" || figureOf(item[key]) > 0);
  const found = asked > 0 ? nearestWorking(asked, (value) => isPositive(value) && works(changeTo(value))) : undefined;
  if (!found) return [];
  const [, quantity] = loading[part].states;
  const { label, dimension } = quantities[quantity];
  const fault = found.direction === "up" ? "small" : "large";
  const isSingle = targetItemsOf(requirement)?.length === 1;
  const others = part === "load" ? `, with all ${loading.load.key} scaled together` : ", with the same stroke";
  const needed = { ...measure(found.value, dimension), round: found.direction };
  const message = say`${label} ${measure(asked, dimension)} is too ${fault}: ${needed} would do${isSingle ? "" : others}.`;
  return [{ quantity, source: "user", suggested: found.value, change: changeTo(found.value), message }];
}

const WIDEST = 0.2;

/** A range of load may be narrower than a batch of springs varies. */
function narrowRanges(requirement: object, loading: Loading, works: Works): Conflict[] {
  const key = itemKeysOf(loading).load;
  const isTwoSided = targetsOf(requirement, loading).some(({ load }) => load[0] < load[1] && load[1] < Infinity);
  const widened = (share: number): Change =>
    changed(requirement, key, (each, side) => each * (1 + (side === "min" ? -share : side === "max" ? share : 0)));
  const worksWith = (share: number): boolean => works(widened(share));
  if (!isTwoSided || !worksWith(WIDEST)) return [];
  const share = [0.02, 0.05, 0.1].find(worksWith) ?? WIDEST;
  const message = say`The range of ${key} is too narrow: ${100 * share}% more on each side would do.`;
  return [{ quantity: loading.load.states[1], source: "user", change: widened(share), message }];
}

export function targetObstacles(requirement: object, loading: Loading, works: Works): Conflict[] {
  const keys = itemKeysOf(loading);
  const [least, most] = possibleRates(aimsOf(requirement, loading), loading);
  if (least > most * (1 + 1e-9 + 2 * toleranceOf(requirement))) {
    const message = say`The ${keys.load} is in proportion to the ${keys.position} from free, so no spring gives both loads. Give one of them, or wider ranges.`;
    return [{ quantity: loading.load.states[1], source: "user", message }];
  }
  const widened = narrowRanges(requirement, loading, works);
  if (widened.length > 0) return widened;
  return [
    ...movedTogether(requirement, loading, "position", works),
    ...movedTogether(requirement, loading, "load", works),
  ];
}
