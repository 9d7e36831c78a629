// A type of spring describes each of its keys once, as plain data. Validation, the file schema, CSV columns, unit
// conversion, starter files, the manual's tables and the web form all derive from these descriptions.
import { type Dimension, type Quantity, quantities, type Rules } from "@springwright/physics";

/** A requirement says what a spring must do; a spring says what one is. */
export type InputKind = "requirement" | "spring";

/** The part of a form or a starter file that a field belongs to. */
export type FieldGroup =
  "identity" | "geometry" | "loads" | "limits" | "goals" | "material" | "making" | "order" | "analysis";

interface FieldBase {
  key: string;
  label: string;
  /** One or two plain sentences. */
  help: string;
  /** The help for a form, where `help` speaks of keys or of how a file is written. */
  formHelp?: string;
  /** The fields of a section or a list have none. */
  group?: FieldGroup;
  /** It must be given, unless one of its alternatives is. */
  required?: boolean;
  /** Fields with the same name here, such as "Coil diameter", give the same thing in different ways. */
  alternatives?: string;
  /** What applies without it: one of its words, a number in SI, or a few words of description. */
  fallback?: string | number;
  /** For a default that follows the units of a file. The library's own default is the metric one. */
  fallbackByUnits?: Readonly<Record<"metric" | "us", string>>;
  /** Other keys that a file may use for it. */
  aliases?: readonly string[];
  /** Other headings of its column in a stock list, with commas between. Without this, it is not a column. */
  headings?: string;
  /** A listed spring keeps its own value of this, as it keeps its dimensions, whatever a requirement says. */
  isOfSpring?: boolean;
  /**
   * It is a maker's figure for this quantity. It is compared with the calculated one, and the safer of the two is used.
   */
  lists?: Quantity;
  /** A required key whose value is calculated from this one, if none of its alternatives is given. */
  standsInFor?: string;
  /** A required key that this one replaces. The two cannot both be given. */
  replaces?: string;
  /** A form shows it only if it has a value. */
  isRare?: boolean;
}

export interface NumberField extends FieldBase {
  kind: "number";
  dimension: Dimension;
  mayBeZero?: boolean;
  /** It may also be `{min, max}`. */
  mayBeRange?: boolean;
  /** It may also be two values, with these names, if it changes along an item of a list. */
  mayBePair?: readonly [string, string];
  /** A whole number, such as a life: a comma in it can only group thousands. */
  isCount?: boolean;
  /** What it counts, where that helps: "cycles". */
  unit?: string;
  /** It is read even if the standard alternative is given too, because it adds information. */
  addsToOthers?: boolean;
  /** It is its alternative divided by the value at this path, so a form can turn one into the other. */
  divides?: { by: readonly (string | number)[]; dimension: Dimension };
  /** What to say if the dimension that follows from this alternative is not positive. */
  tooSmall?: string;
}

/** One value, a list, or `{min, max, step}`. */
export interface ChoiceField extends FieldBase {
  kind: "choice";
  dimension: Dimension;
}

export interface PairField extends FieldBase {
  kind: "pair";
  dimension: Dimension;
  /** Default: installed and working. */
  parts?: readonly [string, string];
  /** The quantities that hold its two values in a result. */
  quantities?: readonly [Quantity, Quantity];
  /** A single value in a file is the second one, and the first is zero. */
  startsAtZero?: boolean;
  /** A single value in a file stands for both. */
  mayBeEqual?: boolean;
}

export interface WordField extends FieldBase {
  kind: "word";
  /** Each word, with its label. */
  words: Readonly<Record<string, string>>;
  synonyms?: Readonly<Record<string, string>>;
  /** The word that applies without it, where each rule set has its own. */
  fallbackByRules?: Readonly<Record<Rules, string>>;
}

/** Keys with values, under one key. */
export interface SectionField extends FieldBase {
  kind: "section";
  fields: readonly FieldSpec[];
  /** A file may give `true`, or the key alone, for the section with all its defaults. */
  isSwitch?: boolean;
  /** The switch alone is not enough: some of its keys must be given. */
  hasNoDefault?: boolean;
  /** What a form fills in when the switch is turned on. */
  whenOn?: Readonly<Record<string, string>>;
}

/** A list whose items all have the same keys. */
export interface ListField extends FieldBase {
  kind: "list";
  /** What one item is called: "section". */
  item: string;
  fields: readonly FieldSpec[];
  /** The most items that it may have. */
  most: number;
}

/** Rows of numbers. A spring file may name a CSV file in their place. */
export interface TableField extends FieldBase {
  kind: "table";
  columns: readonly [TableColumn, TableColumn];
  /** The most rows that it may have. */
  most: number;
}

export interface TableColumn {
  name: string;
  dimension: Dimension;
}

/** The kinds that have one form in every type of spring. */
export interface PlainField extends FieldBase {
  kind: "text" | "flag" | "material" | "materials" | "costs" | "wires" | "limits" | "goal";
}

/** The description of one key. */
export type FieldSpec =
  NumberField | ChoiceField | PairField | WordField | SectionField | ListField | TableField | PlainField;

/** The field that gives a quantity as one number. */
export function quantityField(
  key: Quantity,
  details: Omit<NumberField, "kind" | "key" | "label" | "dimension">,
): NumberField {
  return { kind: "number", key, ...quantities[key], ...details };
}

/** The items of a list with their indexes. Empty for a list of the wrong form or size, which `fieldFaults` reports. */
export function itemsOf({ most }: ListField, value: unknown): [index: number, item: object][] {
  if (!Array.isArray(value) || value.length > most) return [];
  return [...value.entries()].filter(([, item]) => typeof item === "object" && item !== null);
}

/** The fields that give the same thing as this one, itself included. */
export const alternativesOf = (field: FieldSpec, fields: readonly FieldSpec[]): FieldSpec[] =>
  field.alternatives ? fields.filter(({ alternatives }) => alternatives === field.alternatives) : [field];

/** Whether an input has a key that takes this field's place. */
export const isReplaced = ({ key }: FieldSpec, fields: readonly FieldSpec[], input: object): boolean =>
  fields.some((other) => other.replaces === key && (input as Record<string, unknown>)[other.key] !== undefined);

interface FieldIndex {
  places: Map<string, number>;
  required: number[];
}

const indexes = new WeakMap<readonly FieldSpec[], FieldIndex>();

function indexOf(fields: readonly FieldSpec[]): FieldIndex {
  const known = indexes.get(fields);
  if (known) return known;
  const index = {
    places: new Map(fields.map(({ key }, place) => [key, place])),
    required: fields.flatMap(({ required }, place) => (required ? place : [])),
  };
  indexes.set(fields, index);
  return index;
}

/**
 * The fields that an input has or needs, in their order. A row of a stock list has only a few of its type's fields, and
 * looking up all the others would slow down each check.
 */
export function fieldsConcerning(input: object, fields: readonly FieldSpec[]): readonly FieldSpec[] {
  // An instance of a class may have getters, which are not among its keys.
  if (Object.getPrototypeOf(input) !== Object.prototype) return fields;
  const { places, required } = indexOf(fields);
  const concerns = new Array<boolean>(fields.length).fill(false);
  for (const place of required) concerns[place] = true;
  for (const key in input) {
    const place = places.get(key);
    if (place !== undefined) concerns[place] = true;
  }
  return fields.filter((_, place) => concerns[place]);
}
