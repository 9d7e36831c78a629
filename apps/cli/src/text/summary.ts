// The lines that a result starts with: what to order, and what to worry about.
import { describeCheck, formatQuantity, printable, type UnitSystem } from "@springwright/formats";
import { describeLists, describeWorstCase } from "@springwright/formats/internal";
import { materials, type Quantity, quantities, resolveMaterial } from "@springwright/physics";
import type { AnySpring, Assessment, Check } from "@springwright/problems";
import { descriptionOf, isTapered, mustBePreset, wordIn } from "@springwright/problems/internal";
import { wrap } from "../terminal";

/** A margin under this is named in the summary. */
const SMALL_MARGIN = 0.02;

/** What the figures assume that the maker does, beyond the dimensions. */
function treatmentsOf({ spring, values }: Assessment<AnySpring>): string[] {
  const ends = wordIn(spring, "ends");
  const isPeened = "fatigue" in spring && spring.fatigue?.shotPeened;
  // The best cone can be a cylinder, and its two diameters would then read as a taper.
  const isCylindricalCone = typeof values.nestingGap === "number" && !isTapered(values);
  return [
    isCylindricalCone && "no taper (a cylinder)",
    ends && `ends ${ends}`,
    spring.hand && `wound ${spring.hand}-handed`,
    isPeened && "shot peened",
    mustBePreset(spring, values) && "preset",
  ].filter((text) => typeof text === "string");
}

function dimensionsOf({ spring, values }: Assessment<AnySpring>, units: UnitSystem): string[] {
  const { keyDimensions, orderWords = {} } = descriptionOf(spring);
  return [...new Set([...keyDimensions, ...(Object.keys(orderWords) as Quantity[])])].map((quantity) => {
    const name = orderWords[quantity] ?? quantities[quantity].label.toLowerCase();
    return `${name} ${formatQuantity(quantity, values[quantity], units)}`;
  });
}

/** A grade that is named after its standard needs its alloy too, if the standard covers several. */
function materialToOrder({ spring, material }: Assessment<AnySpring>): string {
  const { name, standard, description } = resolveMaterial(spring.material);
  const isShared = materials.some((other) => other.standard === standard && other.name !== name);
  return isShared && standard?.endsWith(` ${name}`) ? description : printable(material);
}

export function orderLines(assessment: Assessment<AnySpring>, units: UnitSystem): string[] {
  const { spring } = assessment;
  const lists = describeLists(spring, units).map(({ title }) => `and the ${title.toLowerCase()} below`);
  const parts = [
    materialToOrder(assessment),
    ...dimensionsOf(assessment, units),
    ...treatmentsOf(assessment),
    ...lists,
  ];
  return wrap(`Order: ${parts.join(", ")}.`, "  ");
}

function concernAbout(check: Check, units: UnitSystem): string[] {
  const { label, margin, status } = describeCheck(check, units);
  if (status === "binds") return [`${label} is at its limit.`];
  const isClose = status === "ok" && check.margin !== null && check.margin < SMALL_MARGIN;
  return isClose ? [`${label} has a margin of only ${margin.replace("+", "")}.`] : [];
}

/** `first` holds the concerns that the assessment itself does not show. */
export function concernLines(assessment: Assessment<AnySpring>, units: UnitSystem, first: string[] = []): string[] {
  const { checks, warnings } = assessment;
  const concerns = [
    ...first,
    ...checks.flatMap((check) => concernAbout(check, units)),
    describeWorstCase(assessment),
    warnings.length > 0 && `Read the ${warnings.length === 1 ? "warning" : `${warnings.length} warnings`} at the end.`,
  ].filter(Boolean);
  return concerns.length > 0 ? wrap(`Take care: ${concerns.join(" ")}`, "  ") : [];
}
