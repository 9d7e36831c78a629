import { type FieldSpec, quantityField } from "../../design/input/fields";
import { coilDiameterFields } from "../../design/input/wire-fields";
import { compressionDescription, starterOptions } from "../compression/description";
import type { TypeDescription } from "../description";
import { shapedDescription, shapedFields, shapedQuantities } from "../shaped/description";

function diameterFields(end: "large" | "small", alternatives: string): FieldSpec[] {
  const [outer, , inner] = coilDiameterFields;
  const shared = { group: "geometry", alternatives } as const;
  return [
    quantityField(`${end}OuterDiameter`, {
      ...shared,
      help: `The outside diameter at the ${end} end.`,
      headings: `${end} od, od ${end}, ${end} end od, ${end} outer dia`,
      tooSmall: end === "small" ? outer.tooSmall : undefined,
    }),
    quantityField(`${end}MeanDiameter`, {
      ...shared,
      help: `The diameter at the ${end} end, to the middle of the wire.`,
      required: true,
      headings: `${end} mean dia, mean dia ${end}`,
    }),
    quantityField(`${end}InnerDiameter`, {
      ...shared,
      help: `The inside diameter at the ${end} end.`,
      headings: `${end} id, id ${end}, ${end} end id, ${end} inner dia`,
      tooSmall: end === "small" ? inner.tooSmall : undefined,
    }),
  ];
}

const coilsAndLength = compressionDescription.fields.spring.filter(({ key }) =>
  ["totalCoils", "activeCoils", "freeLength", "pitch"].includes(key),
);

const geometry = [...diameterFields("large", "Large end"), ...diameterFields("small", "Small end"), ...coilsAndLength];

const { spring, requirement } = shapedFields(geometry);

const withFirstSlope = (field: FieldSpec): FieldSpec =>
  field.key === "rate" ? { ...field, help: "The rate before any coil closes: one value, or a range." } : field;

export const conicalDescription: TypeDescription = {
  ...shapedDescription,
  name: "conical",
  label: "Conical",
  listedAs: ["tapered", "kegel", "konisch"],
  fields: { spring, requirement: requirement.map(withFirstSlope) },
  quantities: shapedQuantities({ innerDiameter: ["nestingGap"] }),
  keyDimensions: ["wireDiameter", "outerDiameter", "innerDiameter", "freeLength", "totalCoils"],
  orderWords: { outerDiameter: "outer diameter at the large end", innerDiameter: "inner diameter at the small end" },
  isSeeded: true,
  starter: {
    metric: {
      material: "DH",
      forces: "[20 N, 100 N]",
      stroke: "18 mm",
      "limits.solidLength": "{max: 6 mm}",
      "#limits.outerDiameter": "{max: 40 mm}",
      minimize: "mass",
      ...starterOptions,
      "#wires": "din-2076",
    },
    us: {
      material: "A228",
      forces: "[5 lbf, 22 lbf]",
      stroke: "3/4 in",
      "limits.solidLength": "{max: 1/4 in}",
      "#limits.outerDiameter": "{max: 1.5 in}",
      minimize: "mass",
      ...starterOptions,
      "#wires": "us-standard",
    },
  },
};
