// This is separate from types.ts, so that a page can present springs without loading the searches.
import { defaults } from "@springwright/physics";
import { compressionDescription } from "./compression/description";
import { conicalDescription } from "./conical/description";
import type { Profile, TypeDescription } from "./description";
import { extensionDescription } from "./extension/description";
import type { AnySpring, AnyTypeName } from "./inputs";
import { torsionDescription } from "./torsion/description";
import { variableDescription } from "./variable/description";
import { voluteDescription } from "./volute/description";

export const descriptions: Readonly<Record<AnyTypeName, TypeDescription>> = {
  compression: compressionDescription,
  extension: extensionDescription,
  torsion: torsionDescription,
  conical: conicalDescription,
  variable: variableDescription,
  volute: voluteDescription,
};

export const typeNames = Object.keys(descriptions) as AnyTypeName[];

/** The type of an input that names none. */
export const DEFAULT_TYPE: AnyTypeName = "compression";

export const typeNameOf = ({ type }: { type?: AnyTypeName }): AnyTypeName => type ?? DEFAULT_TYPE;

export const descriptionOf = (input: { type?: AnyTypeName }): TypeDescription => descriptions[typeNameOf(input)];

/** The word that a spring has under a key, given or by default; undefined if its type has no such key. */
export function wordIn(spring: AnySpring, key: string): string | undefined {
  const field = descriptionOf(spring).fields.spring.find((own) => own.key === key);
  if (field?.kind !== "word") return undefined;
  const fallback = field.fallbackByRules?.[spring.rules ?? defaults.rules] ?? field.fallback;
  const word = String((spring as object as Record<string, unknown>)[key] ?? fallback);
  return Object.hasOwn(field.words, word) ? word : undefined;
}

/** How to present a type of spring; compression by default. */
export function profileOf(type: AnyTypeName = DEFAULT_TYPE): Profile {
  const { quantities, stock, keyDimensions, states } = descriptions[type];
  const loadPoints = states.map(({ label, position, load, stress }) => ({
    label,
    ...(position && { length: position }),
    ...(load && { force: load }),
    ...(stress && { stress }),
  }));
  return { quantities, stock, keyDimensions, loadPoints };
}
