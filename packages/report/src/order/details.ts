// What an order says in words: the part, its material, and how it is made.

import { formatMeasure } from "@springwright/formats";
import { type Material, resolveMaterial } from "@springwright/physics";
import { coilingOf } from "@springwright/physics/internal";
import type { AnySpring } from "@springwright/problems";
import { descriptionOf, mustBePreset, wordIn } from "@springwright/problems/internal";
import type { Order } from "./order";
import { isRound } from "./rounding";

/** Without a text, it is left for the user to fill in. */
export type Detail = readonly [label: string, text: string | undefined];

const typedText = (text: string | number | undefined): string | undefined =>
  String(text ?? "")
    .replace(/\s+/g, " ")
    .trim() || undefined;

const requiredText = (isRequired: boolean | undefined): string | undefined =>
  isRequired === undefined ? undefined : isRequired ? "Required" : "Not required";

export const partDetails = ({ partNumber, revision, quantity }: AnySpring): Detail[] => [
  ["Part number", typedText(partNumber)],
  ["Revision", typedText(revision)],
  ["Quantity", typedText(quantity)],
];

/** Wire is bought by its own size, whatever the units of the order. */
function stockSize({ assessment: { spring, values }, units }: Order): Detail[] {
  const { size, form } = descriptionOf(spring).stock;
  const measure = { value: Number(values[size]), dimension: "length", digits: 6 } as const;
  const other = units === "us" ? "metric" : "us";
  const isOfOther = isRound(measure, other, 4) && !isRound(measure, units, 4);
  return isOfOther ? [[`Stock ${form} size`, formatMeasure(measure, other)]] : [];
}

/** A standard may cover several alloys and classes, so the order names the one that the calculation is for. */
function gradeDetails({ name, description, standard }: Material, strength: string): Detail[] {
  return [
    ["Material", name],
    ["Type and class", description.replace(` (${standard})`, "")],
    ["Standard", standard],
    ["Assumed strength", strength],
  ];
}

/** A grade is ordered by its name, and any other material by its properties. */
function substanceDetails({ assessment: { spring, values }, units }: Order, material: Material): Detail[] {
  const { tensileStrength, youngsModulus, shearModulus } = material.at(
    Number(values[descriptionOf(spring).stock.size]),
  );
  const stress = (value: number, round?: "up"): string => formatMeasure({ value, dimension: "stress", round }, units);
  if (typeof spring.material === "string") return gradeDetails(material, stress(tensileStrength));
  return [
    ["Material", typedText(spring.material.name)],
    ["Standard", material.standard],
    ["Tensile strength", `min. ${stress(tensileStrength, "up")}`],
    ["Young's modulus", stress(youngsModulus)],
    ["Shear modulus", stress(shearModulus)],
  ];
}

function materialDetails(order: Order): Detail[] {
  const { spring } = order.assessment;
  const material = resolveMaterial(spring.material);
  const isHot = coilingOf(material, "coiling" in spring ? spring.coiling : undefined) === "hot";
  return [...substanceDetails(order, material), ...stockSize(order), ...(isHot ? [["Coiling", "Hot"] as const] : [])];
}

/** The words that say what is made: its ends or its legs, and its hand. */
function formDetails(spring: AnySpring): Detail[] {
  const words = descriptionOf(spring).fields.spring.flatMap((field): Detail[] => {
    if (field.kind !== "word" || !(field.isOfSpring || field.group === "order" || field.group === "loads")) return [];
    const word = wordIn(spring, field.key);
    return [[field.label, word && field.words[word]]];
  });
  // A type with no key for its ends leaves them to the user.
  return words.length > 1 ? words : [["Ends", undefined], ...words];
}

function fitDetails(order: Order): Detail[] {
  const { spring } = order.assessment;
  return descriptionOf(spring).fields.spring.flatMap(({ key, label }): Detail[] => {
    const size = (key === "bore" || key === "rod") && (spring as { bore?: number; rod?: number })[key];
    return size ? [[`${label} that it must fit`, order.text(size, "length")]] : [];
  });
}

export function makingDetails(order: Order): Detail[] {
  const { spring } = order.assessment;
  return [
    ...materialDetails(order),
    ...formDetails(spring),
    ["Finish", typedText(spring.finish)],
    ["Shot peening", requiredText("fatigue" in spring ? spring.fatigue?.shotPeened : undefined)],
    ["Presetting", requiredText(mustBePreset(spring, order.assessment.values))],
    ...fitDetails(order),
  ];
}
