import { astmGrades } from "./astm";
import { en10270Grades } from "./en-10270";
import { type Material, type MaterialChoice, yieldShares } from "./material";
import { xiaoGrades } from "./xiao";

/** Every built-in wire grade. */
export const materials: readonly Material[] = [...en10270Grades, ...astmGrades, ...xiaoGrades];

const simplify = (name: string): string => name.toLowerCase().replace(/wire|steel|[\s_.-]/g, "");

const byExactName = new Map(materials.map((material) => [material.name, material]));

const byName = new Map(
  materials.flatMap((material) => {
    const names = [material.name, ...material.aliases];
    const combined = material.aliases.flatMap((alias) => [material.name + alias, alias + material.name]);
    return [...names, ...combined].map((name) => [simplify(name), material] as const);
  }),
);

/** The grade with this name or common name, whatever its case, spaces and hyphens. */
export const findMaterial = (name: string): Material | undefined => byExactName.get(name) ?? byName.get(simplify(name));

/** A grade or a custom material in one form. Throws a RangeError for an unknown grade. */
export function resolveMaterial(choice: MaterialChoice): Material {
  if (typeof choice === "string") {
    const material = findMaterial(choice);
    if (material) return material;
    const known = materials.map(({ name }) => name).join(", ");
    throw new RangeError(`material: "${choice}" is not a known grade. Use one of ${known}, or give its properties.`);
  }
  const { name = "custom", yieldShare = yieldShares.custom, ...properties } = choice;
  return {
    name,
    description: "Custom material",
    aliases: [],
    family: "custom",
    yieldShare,
    diameters: { min: 0, max: Number.POSITIVE_INFINITY },
    bandEnds: [],
    at: () => properties,
  };
}
