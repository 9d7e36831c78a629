import type { AnyTypeName } from "@springwright/problems";
import { descriptions, type FieldSpec } from "@springwright/problems/internal";
import { type UnitSystem, unitOf } from "../units/units";
import { FILE_VERSION } from "./shape";

const WIDTH = 100;

function commentLines(text: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - 3}}(?=\\s|$)`, "g")) ?? [];
  return lines.map((line) => `# ${line}`);
}

const pointers: Partial<Record<FieldSpec["kind"], string>> = {
  materials: 'See "springwright list materials".',
  wires: 'See "springwright list wires".',
  limits: 'See "springwright list quantities".',
};

function helpOn(field: FieldSpec, fields: readonly FieldSpec[]): string {
  const others = fields.filter(
    (other) => other !== field && other.alternatives && other.alternatives === field.alternatives,
  );
  return [
    field.help,
    field.kind === "word" && `Choose from ${Object.keys(field.words).join(", ")}.`,
    field.kind === "list" && `The keys of each ${field.item} are ${field.fields.map(({ key }) => key).join(", ")}.`,
    field.kind === "section" && `Its keys are ${field.fields.map(({ key }) => key).join(", ")}.`,
    others.length > 0 && `You may give ${others.map(({ key }) => key).join(" or ")} instead.`,
    pointers[field.kind],
  ]
    .filter(Boolean)
    .join(" ");
}

/** A commented requirement to begin with. Its values come from the type's starter, and its comments from the fields' help. */
export function starterFile(type: AnyTypeName, units: UnitSystem): string {
  const { fields, starter, loading } = descriptions[type];
  const bare = (["length", loading.load.dimension, "stress", "mass"] as const).map((dimension) =>
    unitOf(dimension, units),
  );
  const lines = [
    "# What the spring must do. A line that starts with # has no effect: remove the # to use a key.",
    `version: ${FILE_VERSION}`,
    "name: My spring",
    `type: ${type}`,
    "",
    `# Any number may carry its own unit. The default units are: ${bare.join(", ")} and Hz.`,
    `units: ${units}`,
  ];
  let lastKey = "";
  for (const [entry, value] of Object.entries(starter[units])) {
    const mark = entry.startsWith("#") ? "# " : "";
    const [key, inner] = entry.replace("#", "").split(".");
    const field = fields.requirement.find((own) => own.key === key) as FieldSpec;
    if (key !== lastKey)
      lines.push("", ...commentLines(helpOn(field, fields.requirement)), ...(inner ? [`${key}:`] : []));
    lines.push(inner ? `  ${mark}${inner}: ${value}` : `${mark}${key}: ${value}`);
    lastKey = key;
  }
  return `${lines.join("\n")}\n`;
}
