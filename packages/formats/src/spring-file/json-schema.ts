// The JSON Schema for editors, from the same shapes that the reader uses. It allows the spellings that the reader does.
import type { AnyTypeName } from "@springwright/problems";
import { DEFAULT_TYPE, typeNames } from "@springwright/problems/internal";
import { choices, type Words } from "../choices";
import { gradeCodes, wordsBesideGrade } from "../material-names";
import { unitOf } from "../units/units";
import { FILE_VERSION, type Key, type MapShape, type NumberShape, rootShape, type Shape } from "./shape";

type Schema = Record<string, unknown>;

const GAP = "[\\s_.–/&,-]*";

const eitherCase = (letter: string): string => {
  const cases = new Set([letter.toLowerCase(), letter.toUpperCase()].filter((each) => each.length === 1));
  return cases.size > 1 ? `[${[...cases].join("")}]` : letter.replace(/[$^*+?()[\]{}|\\]/, "\\$&");
};

/** A name in any letter case, with any punctuation between its words. */
function spelling(name: string): string {
  const words = name.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+|[^\p{L}\d\s_.–/&,-]|\p{L}/gu) ?? [];
  return words.map((word) => [...word].map(eitherCase).join("")).join(GAP);
}

const anySpelling = (names: readonly string[]): string => `(?:${[...new Set(names.map(spelling))].join("|")})`;

/** A grade may be given by several of its names, with other words between: "Zinc-plated music wire (ASTM A228)". */
function gradePattern({ choices: grades, synonyms }: Words<unknown>): string {
  const gap = GAP.replace("[", "[():;");
  const filler = `(?:${gap}${anySpelling(wordsBesideGrade)})*${gap}`;
  const names = [...grades, ...synonyms, ...gradeCodes].map((name) => name.replace(/\b(wire|steel)\b/gi, "").trim());
  return `^${filler}(?:${anySpelling(names.filter(Boolean))}${filler}){1,4}$`;
}

function wordSchema(words: Words<unknown>): Schema {
  const names = [...words.choices, ...words.synonyms];
  // YAML reads 302 and true as a number and a truth value.
  const typed = names.filter((name) => /^(\d+(\.\d+)?|true|false)$/.test(name)).map((name) => JSON.parse(name));
  const isGrade = words === choices.grade || words === choices.gradeOrAny;
  const pattern = isGrade ? gradePattern(words) : `^${GAP}${anySpelling(names)}${GAP}$`;
  return { anyOf: [{ enum: [...new Set([...words.choices, ...typed])] }, { type: "string", pattern }] };
}

function numberSchema({ dimension }: NumberShape): Schema {
  const [metric, us] = [unitOf(dimension, "metric"), unitOf(dimension, "us")];
  const bare = dimension === "number" ? "" : ` Without a unit it is in ${metric}, or in ${us} with units: us.`;
  return {
    description: `A number.${bare}`,
    anyOf: [{ type: "number" }, { type: "string", pattern: "[0-9¼-¾⅐-⅞０-９]" }],
  };
}

/** Collects each schema that is used more than once under a name. */
class Definitions {
  readonly byName: Record<string, Schema> = {};
  private readonly names = new Map<string, string>();

  refer(hint: string, schema: Schema): Schema {
    const text = JSON.stringify(schema);
    let name = this.names.get(text);
    if (name === undefined) {
      const stem = hint.replace(/\W/g, "");
      name = stem;
      for (let copy = 2; name in this.byName; copy++) name = `${stem}${copy}`;
      this.names.set(text, name);
      this.byName[name] = schema;
    }
    return { $ref: `#/definitions/${name}` };
  }
}

function mapSchema({ keys }: MapShape, definitions: Definitions): Schema {
  const properties: Record<string, Schema> = {};
  const patternProperties: Record<string, Schema> = {};
  for (const name of new Set(keys.map((key) => key.name))) {
    const same = keys.filter((key) => key.name === name);
    const value = valueSchema(same, definitions);
    properties[name] = { description: same[0].help, allOf: [value] };
    patternProperties[`^${anySpelling([name, ...same.flatMap(({ aliases = [] }) => aliases)])}$`] = value;
  }
  return { type: "object", properties, patternProperties, additionalProperties: false };
}

function shapeSchema(shape: Shape, hint: string, definitions: Definitions): Schema {
  switch (shape.form) {
    case "number":
      return definitions.refer(shape.dimension, numberSchema(shape));
    case "word":
      return definitions.refer(`${hint}Word`, wordSchema(shape.words));
    case "map":
      return definitions.refer(`${hint}Keys`, mapSchema(shape, definitions));
    case "list": {
      const items = { anyOf: shape.item.map((item) => shapeSchema(item, hint, definitions)) };
      return { type: "array", items, ...(shape.parts ? { minItems: 2, maxItems: 2 } : { maxItems: shape.most }) };
    }
    case "version":
      return { enum: [FILE_VERSION, String(FILE_VERSION)] };
    case "text":
      return { anyOf: [{ type: "string" }, { type: "number" }, { type: "boolean" }] };
  }
}

/** An empty value is allowed: the reader warns of it, and goes on. */
function valueSchema(same: readonly Key[], definitions: Definitions): Schema {
  const hint = same[0].name;
  const forms = same
    .flatMap(({ shapes }) => shapes)
    .map((shape) => JSON.stringify(shapeSchema(shape, hint, definitions)));
  const anyOf = [...new Set(forms)].map((form) => JSON.parse(form));
  return definitions.refer(`${hint}Value`, { anyOf: [...anyOf, { type: "null" }] });
}

/** Every key of every type, so that an editor can offer them before the type is known. Its type decides its value. */
function anyTypesKeys(): Schema {
  const keys = typeNames.flatMap((type) => rootShape(type).keys).toReversed();
  const examplesOf = ({ shapes }: Key): readonly string[] | undefined =>
    shapes.find((shape) => shape.form === "word")?.words.choices;
  const spellings = anySpelling(keys.flatMap(({ name, aliases = [] }) => [name, ...aliases]));
  return {
    properties: Object.fromEntries(keys.map((key) => [key.name, { description: key.help, examples: examplesOf(key) }])),
    patternProperties: { [`^${spellings}$`]: {} },
    additionalProperties: false,
  };
}

const namesType = (types: readonly AnyTypeName[]): Schema => ({
  type: "object",
  required: ["type"],
  properties: { type: { type: "string", pattern: `^${GAP}${anySpelling(types)}${GAP}$` } },
});

/** The JSON Schema of requirement and spring files, for editors. */
export function jsonSchema(): Record<string, unknown> {
  const definitions = new Definitions();
  const others = typeNames.filter((type) => type !== DEFAULT_TYPE);
  const allOf = typeNames.map((type) => ({
    if: type === DEFAULT_TYPE ? { not: namesType(others) } : namesType([type]),
    // biome-ignore lint/suspicious/noThenProperty: JSON Schema's own keyword
    then: shapeSchema(rootShape(type), type, definitions),
  }));
  const schema = {
    title: "Springwright requirement or spring",
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "object",
    ...anyTypesKeys(),
    allOf,
    definitions: definitions.byName,
  };
  return JSON.parse(JSON.stringify(schema));
}
