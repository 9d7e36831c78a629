// The key `loads`, and what can be wrong with it.
import type { FaultList } from "../input/faults";
import type { ListField, NumberField } from "../input/fields";
import type { Loading, LoadMeasure } from "../input/loads";
import { itemKeysOf, TARGETS_KEY, targetsOf, workingTarget } from "./targets";

/** A requirement with `loads` in place of the keys `Replaced`. */
export type WithTargets<R, Replaced extends keyof R, Item> = Omit<R, Replaced> & { loads: readonly Item[] };

export function targetsField(loading: Loading): ListField {
  const keys = itemKeysOf(loading);
  const part = (key: string, { label, dimension }: LoadMeasure): NumberField => ({
    kind: "number",
    key,
    label,
    dimension,
    required: true,
    mayBeRange: true,
    help: `The ${key}: one value, or a range.`,
  });
  return {
    kind: "list",
    key: TARGETS_KEY,
    label: `${loading.load.label} at ${keys.position}`,
    item: "load",
    most: 2,
    group: "loads",
    alternatives: "Travel",
    replaces: loading.load.key,
    help: `One or two ${loading.load.key}, each at its ${keys.position}, in place of ${loading.load.key}. With one, the rate is open.`,
    fields: [part(keys.position, loading.position), { ...part(keys.load, loading.load), mayBeZero: true }],
  };
}

/** Faults between the items, and with the keys that they replace. `fieldFaults` checks each single value. */
export function targetFaults(list: FaultList, requirement: object, loading: Loading): void {
  const keys = itemKeysOf(loading);
  const given = requirement as Record<string, unknown>;
  for (const key of [loading.load.key, loading.position.key, loading.stroke, loading.rate]) {
    if (given[key] === undefined) continue;
    const isQuantity = key === loading.stroke || key === loading.rate;
    const remedy = isQuantity ? `To bound it, write limits: {${key}: {min: …, max: …}}.` : "Keep one of them.";
    list.add([key], given[key], `cannot be given together with ${TARGETS_KEY}. ${remedy}`);
  }
  if (list.touches(TARGETS_KEY)) return;
  const targets = targetsOf(requirement, loading);
  const [first, working] = [targets[0], workingTarget(targets)];
  const add = (key: string, problem: string): void => {
    const items = given[TARGETS_KEY] as Record<string, unknown>[];
    list.add([TARGETS_KEY, working.index, key], items[working.index][key], problem);
  };
  if (first !== working && first.position[1] >= working.position[0])
    add(keys.position, `overlaps the other ${keys.position}. Give two ${loading.position.key} that are apart.`);
  else if (working.load[1] === 0) add(keys.load, `does not load the spring. Give a ${keys.load} above 0.`);
  else if (first !== working && working.load[1] <= first.load[0]) {
    const way = loading.direction === "falls" ? "smaller" : "greater";
    add(
      keys.load,
      `is not above the other ${keys.load}. The ${way} ${keys.position} must have the greater ${keys.load}.`,
    );
  } else if (working.load[1] === Infinity && targets.every(({ load }) => load[0] === 0))
    add(keys.load, "does not load the spring. Give a min above 0.");
}
