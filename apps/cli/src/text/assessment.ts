import { describeCheck, formatMessage, formatQuantity, printable, type UnitSystem } from "@springwright/formats";
import { describeLists, describeTolerances, statusWords, testLoadRow } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import { type AnySpring, type Assessment, type Objective, profileOf } from "@springwright/problems";
import { descriptionOf, frequencyStory, motionOf, shownQuantitiesOf } from "@springwright/problems/internal";
import { paint, warn, wrap } from "../terminal";
import { columns, table } from "./table";

export const titleLine = (name: string | undefined, text: string): string[] => [
  paint("bold", name ? `${printable(name)}: ${text}` : text),
];

type Fact = [label: string, value: string];

const WIDEST_LINE = 100;

/** In three columns, or in fewer if the lines would be too wide. */
function inColumns(facts: readonly Fact[], count = 3): string[] {
  const height = Math.ceil(facts.length / count);
  const cells = (fact: Fact | undefined, gap: string): string[] => (fact ? [gap + fact[0], fact[1]] : []);
  const places = Array.from({ length: count }, (_, column) => column);
  const rows = facts
    .slice(0, height)
    .map((_, row) => places.flatMap((column) => cells(facts[row + column * height], column > 0 ? " " : "")));
  const lines = columns(rows, "llllll");
  return count > 1 && lines.some(({ length }) => length > WIDEST_LINE) ? inColumns(facts, count - 1) : lines;
}

/** Every quantity that has a value and is not among the load points, in columns; then the sections, if there are any. */
function factLines(
  { spring, values }: Assessment<AnySpring>,
  units: UnitSystem,
  left: readonly Quantity[],
  objectives: readonly Objective[],
): string[] {
  const { loadPoints } = profileOf(spring.type);
  const shownElsewhere = [...left, ...loadPoints.flatMap(({ length, force, stress }) => [length, force, stress])];
  const facts = shownQuantitiesOf({ spring, values }, objectives).filter(
    (quantity) => values[quantity] !== null && !shownElsewhere.includes(quantity),
  );
  return [
    ...inColumns(facts.map((name) => [quantities[name].label, formatQuantity(name, values[name], units)])),
    ...describeLists(spring, units).flatMap(({ headings, rows }) => ["", ...table(headings, rows)]),
  ];
}

export function loadLines({ spring, values }: Assessment<AnySpring>, units: UnitSystem): string[] {
  const { states, loading } = descriptionOf(spring);
  const reached = states.filter(({ position }) => !position || values[position] !== null);
  const row = (kind: "position" | "load" | "stress"): string[] =>
    reached.map((state) => (state[kind] ? formatQuantity(state[kind], values[state[kind]], units) : ""));
  const test = testLoadRow({ spring, values }, reached, units);
  return table(
    ["", ...reached.map(({ label }) => label)],
    [
      [loading.position.label, ...row("position")],
      [loading.load.label, ...row("load")],
      ...(test ? [[test.label, ...test.cells]] : []),
      ["Stress", ...row("stress")],
    ],
  );
}

const statusStyles = { ok: undefined, binds: "yellow", fails: "red" } as const;

export function checkLines(assessment: Assessment<AnySpring>, units: UnitSystem): string[] {
  const texts = assessment.checks.map((check) => describeCheck(check, units));
  const hasWorst = texts.some(({ worst }) => worst !== undefined);
  const rows = texts.map(({ label, value, worst = "", limit, margin, status }) => ({
    cells: [label, value, ...(hasWorst ? [worst] : []), limit, margin, statusWords[status]],
    style: statusStyles[status],
  }));
  const headings = ["Check", "Value", ...(hasWorst ? ["Worst case"] : []), "Limit", "Margin", ""];
  return table(headings, rows, hasWorst ? "lrrrrl" : "lrrrl");
}

/** What each frequency is, and whether to act. A spring under a static load needs none of it. */
function frequencyLines(assessment: Assessment<AnySpring>, units: UnitSystem): string[] {
  const { spring } = assessment;
  const story = (spring.operatingFrequency !== undefined || motionOf(spring)) && frequencyStory(assessment);
  if (!story) return [];
  const rows = story.frequencies.map(({ label, frequency, meaning }) => [
    label,
    formatQuantity("naturalFrequency", frequency, units),
    meaning,
  ]);
  const advice = wrap(formatMessage(story.advice, units));
  return [
    paint("bold", "Frequencies"),
    ...columns(rows, "lrl"),
    ...advice.map((line) => paint(story.needsAction ? "yellow" : undefined, line)),
  ];
}

/** The frequencies, and then every other figure that is not `left` out. */
export function figureBlocks(
  assessment: Assessment<AnySpring>,
  units: UnitSystem,
  left: readonly Quantity[] = [],
  objectives: readonly Objective[] = [],
): string[][] {
  const frequencies = frequencyLines(assessment, units);
  const shown: Quantity[] = frequencies.length > 0 ? ["surgeFrequency", "naturalFrequency"] : [];
  return [frequencies, factLines(assessment, units, [...left, ...shown], objectives)];
}

export function toleranceLines({ tolerances }: Assessment<AnySpring>, units: UnitSystem): string[] {
  if (!tolerances) return [];
  const cells = describeTolerances(tolerances, units).map(({ label, text }): Fact => [label, text]);
  return [paint("bold", `Tolerances, grade ${tolerances.grade}`), ...inColumns(cells)];
}

export const assumptionLines = ({ assumptions }: Assessment<AnySpring>, units: UnitSystem): string[] => [
  paint("bold", "Assumptions"),
  ...assumptions.flatMap((assumption) => wrap(`- ${formatMessage(assumption, units)}`, "  ")),
];

export function printWarnings({ warnings }: Assessment<AnySpring>, units: UnitSystem): void {
  for (const warning of warnings) warn(formatMessage(warning, units));
}
