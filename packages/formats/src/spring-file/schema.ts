// The one schema of requirement and spring files. It takes every scalar as text, and gives SI.
import { type Dimension, type Quantity, quantities } from "@springwright/physics";
import * as z from "zod/mini";
import { choices, type Words } from "../choices";
import { Unreadable } from "../file-error";
import { readMeasure } from "../units/measure";
import type { NumberStyle } from "../units/number";
import { bareSize, type UnitSystem, unitOf } from "../units/units";

/** The format version that files are saved in. */
export const FILE_VERSION = 1;

/** What editors are told of each field, as JSON Schema. */
export const notesForEditors = z.registry<Record<string, unknown>>();

function scalar<T>(
  read: (text: string) => T | Unreadable,
  forEditors: Record<string, unknown>,
): z.ZodMiniType<T, string> {
  const convert = z.transform((text: string, context): T => {
    const value = read(text);
    if (!(value instanceof Unreadable)) return value;
    // Carrying on marks this as the form that was meant, where a field has several.
    context.issues.push({ code: "custom", message: value.problem, input: text, continue: true });
    return z.NEVER;
  });
  const text = z.string();
  notesForEditors.add(text, forEditors);
  return z.pipe(text, convert);
}

const word = <T>({ read, choices: examples }: Words<T>): z.ZodMiniType<T, string> => scalar(read, { examples });

const readVersion = (text: string): number | Unreadable =>
  Number(text) === FILE_VERSION
    ? FILE_VERSION
    : new Unreadable(
        `is not a version that this release reads. It reads version ${FILE_VERSION}: update Springwright.`,
      );

type Optional<S extends z.core.$ZodShape> = z.ZodMiniObject<
  { [K in keyof S]: z.ZodMiniOptional<S[K]> },
  z.core.$strict
>;

const section = <S extends z.core.$ZodShape>(shape: S): Optional<S> =>
  z.partial(z.strictObject(shape)) as unknown as Optional<S>;

const oneOrMore = (one: z.ZodMiniType): z.ZodMiniType => z.union([one, z.array(one)]);

function buildSchema(units: UnitSystem, style: NumberStyle): z.ZodMiniObject {
  const number = (dimension: Dimension, ownStyle = style): z.ZodMiniType<number, string> => {
    const bare =
      dimension === "number"
        ? ""
        : `; a bare one is in ${unitOf(dimension, "metric")}, or ${unitOf(dimension, "us")} with units: us`;
    const forEditors = { type: ["number", "string"], description: `A number${bare}` };
    return scalar((text) => readMeasure(text, dimension, bareSize(dimension, units), ownStyle), forEditors);
  };
  const dimensions = [...new Set(Object.values(quantities).map(({ dimension }) => dimension))];
  const value = Object.fromEntries(dimensions.map((dimension) => [dimension, number(dimension)]));
  const bounds = Object.fromEntries(
    dimensions.map((dimension) => [dimension, section({ min: value[dimension], max: value[dimension] })]),
  );
  const { length, force, stress } = value;
  const pair = (one: z.ZodMiniType): z.ZodMiniType => z.array(one).check(z.length(2));
  const choice = (one: z.ZodMiniType): z.ZodMiniType =>
    z.union([one, z.array(one), section({ min: one, max: one, step: one })]);
  const yesNo = scalar(choices.yesNo.read, { type: ["boolean", "string"] });
  const name = scalar((text) => text, { type: ["string", "number"] });
  const customMaterial = z.strictObject({
    name: z.optional(name),
    youngsModulus: stress,
    shearModulus: stress,
    density: number("density"),
    tensileStrength: stress,
    yieldShare: z.optional(value.number),
  });
  // A life is a whole number, so a comma in it can only group.
  const cycles = number("number", { comma: "thousands", point: style.point === "decimal" ? "unclear" : "thousands" });
  const quantityNames = Object.keys(quantities) as Quantity[];

  return section({
    $schema: z.string(),
    version: scalar(readVersion, { type: "integer", const: FILE_VERSION }),
    name,
    type: word(choices.type),
    units: word(choices.units),
    rules: word(choices.rules),
    material: oneOrMore(z.union([word(choices.grade), customMaterial])),
    ends: word(choices.ends),
    seating: word(choices.seating),
    wireDiameter: length,
    meanDiameter: length,
    outerDiameter: length,
    innerDiameter: length,
    bladeWidth: choice(length),
    bladeThickness: choice(length),
    innerRadius: choice(length),
    outerRadius: choice(length),
    activeCoils: choice(value.number),
    totalCoils: value.number,
    freeLength: choice(length),
    pitch: length,
    forces: pair(force),
    lengths: pair(length),
    stroke: z.union([length, bounds.length]),
    rate: z.union([value.rate, bounds.rate]),
    fatigue: z.union([yesNo, section({ cycles, method: word(choices.fatigueMethod), shotPeened: yesNo })]),
    operatingFrequency: value.frequency,
    stressFactor: word(choices.stressFactor),
    wireTolerance: length,
    dynamics: section({ supports: word(choices.supports), damping: value.number, endMass: value.mass, force }),
    wires: z.union([word(choices.wires), z.array(length)]),
    coilStep: value.number,
    limits: section(
      Object.fromEntries(quantityNames.map((quantity) => [quantity, bounds[quantities[quantity].dimension]])),
    ),
    minimize: oneOrMore(word(choices.quantity)),
    maximize: oneOrMore(word(choices.quantity)),
  });
}

const schemas = new Map<string, z.ZodMiniObject>();

/** The schema, for files whose bare numbers are in these units and whose commas and points are in this style. */
export function fileSchema(units: UnitSystem, style: NumberStyle): z.ZodMiniObject {
  const key = `${units} ${style.comma} ${style.point}`;
  if (!schemas.has(key)) schemas.set(key, buildSchema(units, style));
  return schemas.get(key) as z.ZodMiniObject;
}

/** The wires of a requirement that names none. */
export const defaultWires = { metric: "din-2076", us: "us-standard" } as const;
