// The keys of `production`, and what can be wrong with them.

import { DEFAULT_TOLERANCE_GRADE } from "@springwright/physics/internal";
import type { FaultList } from "../input/faults";
import type { FieldSpec, SectionField } from "../input/fields";
import { type Message, say } from "../text/message";
import { type Produced, productionOf } from "./settings";

const step = { kind: "number", dimension: "length", fallback: "three digits" } as const;

const verdictFields: readonly FieldSpec[] = [
  {
    kind: "number",
    key: "grade",
    label: "Tolerance grade",
    dimension: "number",
    help: "1, 2 or 3. Grade 1 has the closest tolerances, and costs the most.",
    fallback: DEFAULT_TOLERANCE_GRADE,
  },
  {
    kind: "flag",
    key: "worstCase",
    label: "Limits apply to every spring",
    help: "Your limits must also hold for a spring at the edge of its tolerances.",
    fallback: "true",
  },
];

const lengthStepField: FieldSpec = {
  ...step,
  key: "lengthStep",
  label: "Length step",
  help: "The free length is a multiple of this.",
};

const gridFields: readonly FieldSpec[] = [
  { ...step, key: "diameterStep", label: "Diameter step", help: "The outer diameter is a multiple of this." },
  lengthStepField,
  {
    kind: "number",
    key: "rateTolerance",
    label: "Rate tolerance",
    dimension: "number",
    help: "How far the rate may be from the one that you ask for, such as 2%.",
    fallback: "1%",
  },
  {
    kind: "word",
    key: "stepUnits",
    label: "Steps in",
    help: "The unit in which the default steps give three digits.",
    words: { metric: "Millimetres", us: "Inches" },
    fallback: "The file's units",
    fallbackByUnits: { metric: "metric", us: "us" },
    isRare: true,
  },
];

const section = {
  kind: "section",
  key: "production",
  label: "For production",
  group: "making",
  isSwitch: true,
} as const;

/** A type without a free length has no step for it. */
const gridFieldsOf = (hasLength: boolean): FieldSpec[] =>
  gridFields.filter((field) => hasLength || field !== lengthStepField);

export const productionFieldOfRequirement = ({ hasLength } = { hasLength: true }): SectionField => ({
  ...section,
  help: "Give this for dimensions that can be ordered, and limits that hold for every spring of a batch.",
  formHelp: "Gives dimensions that can be ordered, and allows for their tolerances.",
  fallback: "exact dimensions",
  fields: [...verdictFields, ...gridFieldsOf(hasLength)],
});

/** It takes the keys of the grid too, so that the section can be copied from a requirement. */
export const productionFieldOfSpring = ({ hasLength } = { hasLength: true }): SectionField => ({
  ...section,
  help: "Give this to check the limits for every spring of a batch.",
  fallback: "nominal spring only",
  fields: [
    ...verdictFields,
    ...gridFieldsOf(hasLength).map((field) => ({ ...field, isRare: true, fallbackByUnits: undefined })),
  ],
});

export function productionFaults(list: FaultList, input: { wires?: unknown } & Produced): void {
  const { grade, rateTolerance = 0 } = productionOf(input) ?? {};
  if (grade !== undefined && grade > 0 && ![1, 2, 3].includes(grade))
    list.add(["production", "grade"], grade, "is not a tolerance grade. Use 1, 2 or 3.");
  if (rateTolerance > 0.5)
    list.add(["production", "rateTolerance"], rateTolerance, "is over 50%. Give a share, such as 2% or 0.02.");
  if (input.production && input.wires === "continuous")
    list.add(["wires"], input.wires, "cannot be ordered. With production, give a series or a list of sizes.");
}

export function unusedGridWarning(spring: object): Message | false {
  const production = productionOf(spring);
  if (typeof production !== "object") return false;
  const unused = gridFields.filter(({ key, fallbackByUnits }) => !fallbackByUnits && key in production);
  const keys = unused.map(({ key }) => `production.${key}`).join(", ");
  return unused.length > 0 && say`These keys are not used, because this spring has its dimensions already: ${keys}.`;
}
