import { type Direction, type LegStyle, torsionDefaults } from "@springwright/physics/internal";
import { serviceFields } from "../../design/conditions/fields";
import { type FieldSpec, type NumberField, quantityField, type SectionField } from "../../design/input/fields";
import { boreField, rodField } from "../../design/input/housing";
import { givenLoadFields, requiredLoadFields } from "../../design/input/load-fields";
import { orderFields } from "../../design/input/order-fields";
import {
  goalFields,
  limitsField,
  materialField,
  materialsField,
  nameField,
  operatingFrequencyField,
  rulesField,
} from "../../design/input/shared-fields";
import {
  coilDiameterFields,
  coilStepField,
  fatigueField,
  wireDiameterField,
  wiresField,
} from "../../design/input/wire-fields";
import { listedLoadAndMassFields, listedRateField } from "../../design/listed/fields";
import { productionFieldOfRequirement, productionFieldOfSpring } from "../../design/production/fields";
import { targetsField } from "../../design/targets/input";
import type { TypeDescription } from "../description";
import { turned } from "./loading";

const coils = { group: "geometry", alternatives: "Coils" } as const;

const geometry: readonly FieldSpec[] = [
  wireDiameterField,
  ...coilDiameterFields,
  quantityField("bodyCoils", {
    ...coils,
    help: "The coils of the body, n, with the fraction that sets the angle between the legs.",
    required: true,
    aliases: ["coils"],
    headings:
      "n, nb, nt, coils, turns, body turns, total coils, total turns, windungen, windungszahl, anzahl windungen, federnde windungen",
  }),
  quantityField("angularRate", {
    ...coils,
    help: "The torque per degree at 20 °C. The coils follow from it, unless they are given too.",
    aliases: ["rate"],
    headings: "k, r, rm, rmr, rate, spring rate, torque rate, spring constant, federrate, momentrate, federmomentrate",
    tooSmall: "is stiffer than the legs alone. Give a lower rate, shorter legs or a thicker wire.",
  }),
  quantityField("bodyLength", {
    ...coils,
    help: "The length of the body without load. The coils follow from it, unless they or the rate are given too.",
    headings: "lk, lk0, coil length, körperlänge",
    tooSmall: "leaves no coils. Give more than one wire diameter.",
  }),
];

const legsField: FieldSpec = {
  kind: "pair",
  key: "legs",
  label: "Legs",
  dimension: "length",
  parts: ["first", "second"],
  mayBeEqual: true,
  group: "loads",
  help: "Each leg's length to its load: from the coil if it is tangential, from the axis if it is radial. One value is for both. Use 0 for an end that is clamped.",
  fallback: "rigid, and without mass",
  isOfSpring: true,
};

const oneLeg = { kind: "number", dimension: "length", group: "loads", mayBeZero: true, isRare: true } as const;

/** A stock list has a column for each number. */
const legColumns: readonly NumberField[] = [
  {
    ...oneLeg,
    key: "legLength",
    label: "Leg length",
    help: "In place of legs: the length of both legs, or of the first.",
    isOfSpring: true,
    headings: "leg, legs, leg 1, leg length 1, leg 1 length, first leg, ls, ls1, schenkellänge, schenkellänge 1",
  },
  {
    ...oneLeg,
    key: "secondLegLength",
    label: "Second leg length",
    help: "The length of the second leg, if it differs from legLength.",
    isOfSpring: true,
    headings: "leg 2, leg length 2, leg 2 length, second leg, ls2, schenkellänge 2",
  },
];

const freeAngleField = quantityField("freeAngle", {
  group: "making",
  help: "360° times the fraction of a coil. At 0°, tangential legs are in line and point apart.",
  mayBeZero: true,
  fallback: "any",
  headings: "leg angle, leg position, δ0, schenkelstellung, schenkelwinkel",
});

const making: readonly FieldSpec[] = [
  {
    kind: "word",
    key: "legStyle",
    label: "Leg style",
    group: "making",
    help: "A tangential leg runs straight on from the coil. A radial leg is bent to point away from the axis.",
    words: { tangential: "Tangential", radial: "Radial" } satisfies Record<LegStyle, string>,
    synonyms: { straight: "tangential", tangent: "tangential" },
    fallback: torsionDefaults.legStyle,
    isOfSpring: true,
    headings: "leg type, leg form, schenkelform",
  },
  {
    kind: "number",
    key: "coilGap",
    label: "Coil gap",
    dimension: "length",
    group: "making",
    help: "The gap between neighbouring coils. It avoids friction, and lets shot peening reach all the wire.",
    mayBeZero: true,
    fallback: torsionDefaults.coilGap,
    isOfSpring: true,
    headings: "gap, coil spacing, windungsabstand",
  },
  rulesField,
];

const directionField: FieldSpec = {
  kind: "word",
  key: "direction",
  label: "Direction of load",
  group: "loads",
  help: "Whether the load winds the coils up or unwinds them. A spring is stronger when it closes.",
  words: { closing: "Closes the coils", opening: "Opens the coils" } satisfies Record<Direction, string>,
  synonyms: { close: "closing", winding: "closing", open: "opening", unwinding: "opening" },
  fallback: torsionDefaults.direction,
  headings: "load direction, belastungsrichtung",
};

const fitFields: readonly NumberField[] = [
  {
    ...rodField,
    label: "Arbor",
    help: "The diameter of the arbor that the spring works on. The loaded coil must stay 10% clear of it.",
    aliases: ["arbor", "mandrel", "shaft"],
  },
  {
    ...boreField,
    help: "The diameter of the hole that the spring works in. It must be 10% wider than the coil.",
  },
];

/** There is one fatigue method for wire in bending. */
const lifeField: SectionField = { ...fatigueField, fields: fatigueField.fields.filter(({ key }) => key !== "method") };

/** Other names for the loads, as other types of spring and makers' lists use them. */
const otherNames: Readonly<Record<string, { aliases?: string[]; headings?: string }>> = {
  torques: { aliases: ["moments"] },
  angularStroke: { aliases: ["stroke"] },
  angularRate: { aliases: ["rate"] },
  installedTorque: { headings: "t1, moment 1, drehmoment 1" },
  workingTorque: { headings: "t2, torque, moment 2, drehmoment, drehmoment 2" },
  installedAngle: { headings: "alpha 1, deflection 1, drehwinkel 1" },
  workingAngle: { headings: "alpha 2, deflection 2, drehwinkel, drehwinkel 2" },
};

function withOtherNames(field: FieldSpec): FieldSpec {
  const { aliases = field.aliases, headings } = otherNames[field.key] ?? {};
  return { ...field, aliases, headings: headings ? `${field.headings}, ${headings}` : field.headings };
}

const service = [...serviceFields, directionField, operatingFrequencyField, lifeField, ...fitFields, limitsField];

export const torsionFields: TypeDescription["fields"] = {
  spring: [
    nameField,
    ...orderFields,
    materialField,
    ...geometry,
    listedRateField(turned),
    ...listedLoadAndMassFields("maxTorque", "mn, mmax, tmax, max torque, max moment, max drehmoment"),
    ...givenLoadFields(turned).map(withOtherNames),
    legsField,
    ...legColumns,
    ...service,
    { ...freeAngleField, help: `${freeAngleField.help} The coils are checked against it.` },
    ...making,
    productionFieldOfSpring({ hasLength: false }),
  ],
  requirement: [
    nameField,
    ...orderFields,
    materialsField,
    ...requiredLoadFields(turned).map(withOtherNames),
    targetsField(turned),
    legsField,
    ...service,
    ...goalFields,
    wiresField,
    freeAngleField,
    { ...coilStepField, help: "The body coils are a multiple of this." },
    ...making,
    productionFieldOfRequirement({ hasLength: false }),
  ],
};
