// Conical and variable springs are compression springs of another shape, and are described from them.
import type { Quantity } from "@springwright/physics";
import type { FieldSpec } from "../../design/input/fields";
import { compressionDescription } from "../compression/description";
import type { TypeDescription } from "../description";

/** The keys and quantities that depend on the tolerances of a cylinder, or on its straight force curve. */
const ofCylinders: readonly string[] = [
  "loads",
  "production",
  "bore",
  "rod",
  "leastBore",
  "greatestRod",
  "maxForce",
  "minLength",
];

/** Of a maker's listed figures, only the solid length is taken, and the coils do not follow from it. */
function forShapes(field: FieldSpec): FieldSpec[] {
  if (ofCylinders.includes(field.key)) return [];
  if (field.key === "coilStep") return [{ ...field, fallback: "any" }];
  if (field.kind !== "number" || !field.lists) return [field];
  const help = "The solid length that the maker states. It is used if it is longer than the calculated one.";
  return field.lists === "solidLength" ? [{ ...field, help, standsInFor: undefined }] : [];
}

/** The items, with the first that is dropped replaced by others. */
function replaced<T>(items: readonly T[], isDropped: (item: T) => boolean, others: readonly T[]): T[] {
  const first = items.findIndex(isDropped);
  return items.flatMap((item, index) => (index === first ? others : isDropped(item) ? [] : [item]));
}

/** A compression spring's fields, with other dimensions. `travel` replaces the stroke, the rate and the lengths. */
export function shapedFields(geometry: readonly FieldSpec[], travel?: readonly FieldSpec[]): TypeDescription["fields"] {
  const [spring, requirement] = [compressionDescription.fields.spring, compressionDescription.fields.requirement].map(
    (fields) => fields.flatMap(forShapes),
  );
  const isOfCoil = ({ group, key }: FieldSpec): boolean =>
    group === "geometry" && !["wireDiameter", "deadCoils", "groundAway", "listedSolidLength"].includes(key);
  return {
    spring: replaced(spring, isOfCoil, geometry),
    requirement: travel ? replaced(requirement, ({ alternatives }) => alternatives === "Travel", travel) : requirement,
  };
}

type Additions = Partial<Record<Quantity, readonly Quantity[]>>;

const additions: Additions = {
  wireDiameter: ["largeMeanDiameter", "smallMeanDiameter"],
  springIndex: ["largeSpringIndex"],
  totalCoils: ["openCoils"],
  rate: ["workingRate"],
  workingForce: ["firstContactForce"],
};

/** A compression spring's quantities, each followed by those that are added to it. */
export const shapedQuantities = (own: Additions): Quantity[] =>
  compressionDescription.quantities
    .filter((quantity) => !ofCylinders.includes(quantity))
    .flatMap((quantity) => [quantity, ...(additions[quantity] ?? []), ...(own[quantity] ?? [])]);

const { stock, loading, states, needLoads } = compressionDescription;

export const shapedDescription: Pick<TypeDescription, "kindOf" | "stock" | "loading" | "states" | "needLoads"> = {
  kindOf: compressionDescription.name,
  stock,
  loading,
  states,
  needLoads: [...needLoads, "workingRate", "openCoils"],
};
