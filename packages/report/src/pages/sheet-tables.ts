import { describeCheck, formatMeasure, formatQuantity, type UnitSystem } from "@springwright/formats";
import { describeTolerances, testLoadRow } from "@springwright/formats/internal";
import { type Dimension, type Quantity, quantities, resolveMaterial } from "@springwright/physics";
import { coilingOf } from "@springwright/physics/internal";
import { type AnySpring, type Assessment, profileOf } from "@springwright/problems";
import { descriptionOf, mustBePreset, shownQuantitiesOf, testLoadsOf, travelTo } from "@springwright/problems/internal";
import type { Block } from "./page";

const margins: readonly Quantity[] = ["clearance", "fatigueSafety", "bucklingSafety"];

/** Lengths and pure numbers that tell how a spring behaves, and not how it is made. */
const behaviour: readonly Quantity[] = [
  ...margins,
  "stroke",
  "travelUsed",
  "angularStroke",
  "fatigueLife",
  "minLength",
  "cost",
  "responseAmplitude",
  "leastGap",
];

const isShape = (quantity: Quantity): boolean =>
  ["length", "angle", "number"].includes(quantities[quantity].dimension) && !behaviour.includes(quantity);

/** The quantities that have a value and no place among the load points or the material's properties. */
function factRows(
  { spring, values }: Assessment<AnySpring>,
  units: UnitSystem,
  isWanted: (quantity: Quantity) => boolean,
): string[][] {
  const profile = profileOf(spring.type);
  const elsewhere = profile.loadPoints.flatMap(({ length, force, stress }) => (force ? [length, force, stress] : []));
  return shownQuantitiesOf({ spring, values })
    .filter((name) => isWanted(name) && typeof values[name] === "number")
    .filter((name) => name !== "tensileStrength" && !elsewhere.includes(name))
    .map((name) => [quantities[name].label, formatQuantity(name, values[name], units)]);
}

export function geometryBlock(assessment: Assessment<AnySpring>, units: UnitSystem): Block {
  return { heading: "Geometry", table: { rows: factRows(assessment, units, isShape) } };
}

export function behaviourBlock(assessment: Assessment<AnySpring>, units: UnitSystem): Block {
  const { operatingFrequency } = assessment.spring;
  const isOnlyACheck = (name: Quantity): boolean =>
    margins.includes(name) && assessment.checks.some(({ quantity }) => quantity === name);
  const rows = factRows(assessment, units, (quantity) => !isShape(quantity) && !isOnlyACheck(quantity));
  if (operatingFrequency)
    rows.push(["Operating frequency", formatQuantity("naturalFrequency", operatingFrequency, units)]);
  return { heading: "Behaviour", table: { rows } };
}

export function materialBlock({ spring, values }: Assessment<AnySpring>, units: UnitSystem): Block {
  const material = resolveMaterial(spring.material);
  const { youngsModulus, shearModulus, density, tensileStrength } = material.at(
    Number(values[profileOf(spring.type).stock.size]),
  );
  const row = (name: string, value: number, dimension: Dimension): string[] => [
    name,
    formatMeasure({ value, dimension }, units),
  ];
  const rows = [
    row("Minimum tensile strength", tensileStrength, "stress"),
    row("Shear modulus", shearModulus, "stress"),
    row("Young's modulus", youngsModulus, "stress"),
    row("Density", density, "density"),
  ];
  if (spring.temperature !== undefined) rows.push(row("Service temperature", spring.temperature, "temperature"));
  if (coilingOf(material, "coiling" in spring ? spring.coiling : undefined) === "hot") rows.push(["Coiling", "hot"]);
  if (mustBePreset(spring, values)) rows.push(["Presetting", "required"]);
  if ("fatigue" in spring && spring.fatigue)
    rows.push(["Shot peening", spring.fatigue.shotPeened ? "required" : "not assumed"]);
  const text =
    material.family === "custom"
      ? `${material.name}, with the properties given`
      : `${material.name}: ${material.description}`;
  const caption = testLoadsOf(spring) && "The strength and the moduli are those at room temperature.";
  return { heading: "Material", text, table: { rows }, caption };
}

export function loadsBlock({ spring, values }: Assessment<AnySpring>, units: UnitSystem): Block {
  const { states, loading } = descriptionOf(spring);
  const free = loading.free ? Number(values[loading.free]) : 0;
  const cell = (name?: Quantity): string => (name ? formatQuantity(name, values[name], units) : "–");
  const test = testLoadRow({ spring, values }, states, units);
  const rows = states.flatMap(({ label, position, load, stress }, index) => {
    const at = position && values[position];
    if (typeof at !== "number") return [];
    const deflection = formatQuantity(loading.stroke, travelTo(at, free, loading), units);
    return [
      [
        label,
        cell(position),
        ...(loading.free ? [deflection] : []),
        cell(load),
        cell(stress),
        ...(test ? [test.cells[index] || "–"] : []),
      ],
    ];
  });
  // Positions that are measured from the free state are already deflections.
  const deflectionHeading = loading.free ? ["Deflection"] : [];
  return {
    heading: `Loads and ${loading.position.label.toLowerCase()}s`,
    table: {
      headings: [
        "State",
        loading.position.label,
        ...deflectionHeading,
        loading.load.label,
        "Stress",
        ...(test ? [test.label] : []),
      ],
      rows,
    },
    caption: test?.rate,
  };
}

export function tolerancesBlocks({ tolerances }: Assessment<AnySpring>, units: UnitSystem): Block[] {
  if (!tolerances) return [];
  const rows = describeTolerances(tolerances, units).map(({ label, text }) => [label, text]);
  return [{ heading: `Tolerances, grade ${tolerances.grade}`, table: { rows } }];
}

const sources = { user: "input", rules: "rule set", default: "default" };
const statuses = { ok: "✓ ok", binds: "= at limit", fails: "✗ FAILS" };
const emphases = { ok: undefined, binds: "strong", fails: "bad" } as const;

export function checksBlock({ checks }: Assessment<AnySpring>, units: UnitSystem): Block {
  const texts = checks.map((check) => ({ ...describeCheck(check, units), source: sources[check.source] }));
  const hasWorst = texts.some(({ worst }) => worst !== undefined);
  const caption = [
    hasWorst && "The worst case is that of a spring at the edge of its tolerances.",
    checks.some(({ worstLimit }) => worstLimit) &&
      "If the worst case has a different limit, that limit is in parentheses.",
    "The margin is the distance to the nearer limit, as a percentage of that limit.",
  ];
  return {
    heading: "Checks",
    table: {
      headings: ["Check", ...(hasWorst ? ["Nominal", "Worst case"] : ["Value"]), "Limit", "Margin", "Set by", "Result"],
      rows: texts.map(({ label, value, worst = "–", limit, margin, source, status }) => [
        label,
        value,
        ...(hasWorst ? [worst] : []),
        limit,
        margin,
        source,
        statuses[status],
      ]),
      emphasis: texts.map(({ status }) => emphases[status]),
    },
    caption: caption.filter(Boolean).join(" "),
  };
}
