import type { FieldSpec, ListField } from "../../design/input/fields";
import { starterOptions } from "../compression/description";
import type { TypeDescription } from "../description";
import { shapedDescription, shapedFields, shapedQuantities } from "../shaped/description";

const size = { kind: "number", dimension: "length", required: true } as const;

const sectionsField: ListField = {
  kind: "list",
  key: "sections",
  item: "section",
  label: "Sections",
  group: "geometry",
  help: "The active coils, from the fixed end up, in at most 200 sections. The ends are added to them.",
  required: true,
  most: 200,
  fields: [
    {
      ...size,
      key: "coils",
      label: "Coils",
      dimension: "number",
      help: "The turns in this section.",
      aliases: ["turns", "activeCoils"],
    },
    { ...size, key: "pitch", label: "Pitch", help: "The distance from one coil to the next, without load." },
    {
      ...size,
      key: "meanDiameter",
      label: "Mean diameter",
      help: "One value, or [start, end] for a taper. It starts where the section before it ends.",
      formHelp: "It starts where the section before it ends. Vary it for a taper.",
      mayBePair: ["start", "end"],
    },
  ],
};

const transition = { kind: "number", group: "loads", alternatives: "Transition" } as const;

const travel: readonly FieldSpec[] = [
  {
    kind: "pair",
    key: "rates",
    label: "Rates",
    dimension: "rate",
    parts: ["first", "second"],
    group: "loads",
    help: "The first rate, then the higher one after the close-wound section has closed.",
    required: true,
  },
  {
    ...transition,
    key: "transition",
    label: "Transition force",
    dimension: "force",
    help: "The force at which the second rate begins. With a unit of length, a file may give the deflection here.",
    formHelp: "The force at which the second rate begins.",
    required: true,
    aliases: ["transitionForce"],
  },
  {
    ...transition,
    key: "transitionDeflection",
    label: "Transition deflection",
    dimension: "length",
    help: "The deflection from free at which the second rate begins.",
    aliases: ["transition"],
    divides: { by: ["rates", 0], dimension: "rate" },
  },
];

export const variableDescription: TypeDescription = {
  ...shapedDescription,
  name: "variable",
  label: "Variable",
  fields: shapedFields([sectionsField], travel),
  quantities: shapedQuantities({ pitch: ["leastPitch", "greatestPitch"] }),
  keyDimensions: ["wireDiameter", "outerDiameter", "freeLength", "totalCoils"],
  starter: {
    metric: {
      material: "DH",
      forces: "[100 N, 400 N]",
      rates: "[10 N/mm, 20 N/mm]",
      transition: "200 N",
      "limits.outerDiameter": "{max: 40 mm}",
      minimize: "mass",
      ...starterOptions,
      "#wires": "din-2076",
    },
    us: {
      material: "A228",
      forces: "[20 lbf, 90 lbf]",
      rates: "[60 lbf/in, 120 lbf/in]",
      transition: "45 lbf",
      "limits.outerDiameter": "{max: 1.5 in}",
      minimize: "mass",
      ...starterOptions,
      "#wires": "us-standard",
    },
  },
};
