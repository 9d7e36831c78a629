// The numbers that define a spring on its order, and the spring that they give when they are typed in again.
import type { Dimension, Quantity } from "@springwright/physics";
import type { AnySpring, Candidate, FieldPath, GivenSpring } from "@springwright/problems";
import { alternativesOf, descriptionOf, type FieldSpec } from "@springwright/problems/internal";

/** One number of an order, in SI, with its place in a spring. */
export interface Figure {
  path: FieldPath;
  label: string;
  dimension: Dimension;
  value: number;
}

type Keyed = Record<string, unknown>;

/** Its geometry, and the other sizes that are made into it, such as the legs. */
const shapesSpring = ({ group, isOfSpring }: FieldSpec): boolean =>
  group === "geometry" || (Boolean(isOfSpring) && (group === "making" || group === "loads"));

function figuresIn(field: FieldSpec, value: unknown, path: FieldPath, label: string): Figure[] {
  if (field.kind === "list" && Array.isArray(value))
    return value.flatMap((item: Keyed, index) =>
      field.fields.flatMap((own) => figuresIn(own, item[own.key], [...path, index, own.key], own.label)),
    );
  if (field.kind !== "number" && field.kind !== "pair") return [];
  const { dimension } = field;
  if (typeof value === "number") return [{ path, label, dimension, value }];
  if (!Array.isArray(value)) return [];
  const parts = field.kind === "pair" ? field.parts : field.mayBePair;
  return value.map((own, index) => ({
    path: [...path, index],
    label: `${label}, ${parts?.[index] ?? index + 1}`,
    dimension,
    value: own,
  }));
}

/** Where a dimension has several forms, the one that a maker measures: the outer diameter, and not the mean. */
export function definingFigures({ spring, values }: Candidate<AnySpring>): Figure[] {
  const { fields, keyDimensions } = descriptionOf(spring);
  const isMeasured = ({ key }: FieldSpec): boolean => keyDimensions.includes(key as Quantity);
  return fields.spring.filter(shapesSpring).flatMap((field) => {
    const { key, label } = field;
    const measured = alternativesOf(field, fields.spring).find(isMeasured);
    if (measured && measured !== field) return [];
    const given = (spring as object as Keyed)[key];
    return figuresIn(field, given ?? (measured && values[key as Quantity]), [key], label);
  });
}

/** The loads, or the positions, of the states in which the spring is loaded. */
export function stateFigures({ spring, values }: Candidate<AnySpring>, measure: "load" | "position"): Figure[] {
  const { loading } = descriptionOf(spring);
  const { label, dimension, states } = loading[measure];
  return states.flatMap((key, state) => {
    const value = values[key];
    const isLoaded = Number(values[loading.load.states[state]]) > 0;
    if (!isLoaded || typeof value !== "number") return [];
    // The initial tension is reached just beyond the free length. At exactly the free length, the load would be read as
    // 0.
    const isAtFree =
      measure === "position" && loading.free && Math.abs(value / Number(values[loading.free]) - 1) < 1e-9;
    return [{ path: [key], label, dimension, value: isAtFree ? value * (1 + 1e-8) : value }];
  });
}

function withValue(target: unknown, [step, ...rest]: FieldPath, value: number): unknown {
  if (step === undefined) return value;
  if (Array.isArray(target)) return target.with(Number(step), withValue(target[Number(step)], rest, value));
  return { ...(target as Keyed), [step]: withValue((target as Keyed)[step], rest, value) };
}

export const withFigures = (spring: object, figures: readonly Figure[]): object =>
  figures.reduce((own, { path, value }) => withValue(own, path, value) as object, spring);

/** The spring with these figures in place of its own dimensions and loads. */
export function springWith(spring: AnySpring, figures: readonly Figure[]): GivenSpring {
  const { fields, loading } = descriptionOf(spring);
  const given = fields.spring.filter(({ key }) => figures.some(({ path }) => path.length === 1 && path[0] === key));
  const replaced = [
    ...given.flatMap((field) => alternativesOf(field, fields.spring).map(({ key }) => key)),
    ...[loading.load, loading.position].flatMap(({ key, states }) => [key, ...states]),
  ];
  const kept = Object.fromEntries(Object.entries(spring).filter(([key]) => !replaced.includes(key)));
  return withFigures(kept, figures) as GivenSpring;
}
