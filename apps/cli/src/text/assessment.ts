import { describeCheck, formatMessage, formatQuantity, printable, type UnitSystem } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import { type Assessment, profileOf } from "@springwright/problems";
import { paint, warn, wrap } from "../terminal";
import { columns, table } from "./table";

export const titleLine = (name: string | undefined, text: string): string[] => [
  paint("bold", name ? `${printable(name)}: ${text}` : text),
];

/** Every quantity that has a value and is not among the load points, in columns. */
export function factLines({ spring, values }: Assessment, units: UnitSystem, left: readonly Quantity[] = []): string[] {
  const { quantities: all, loadPoints } = profileOf(spring.type);
  const shownElsewhere = [...left, ...loadPoints.flatMap(({ length, force, stress }) => [length, force, stress])];
  const facts = all.filter((quantity) => values[quantity] !== null && !shownElsewhere.includes(quantity));
  const height = Math.ceil(facts.length / 3);
  const cells = (quantity: Quantity | undefined, gap: string): string[] =>
    quantity ? [gap + quantities[quantity].label, formatQuantity(quantity, values[quantity], units)] : [];
  const rows = facts
    .slice(0, height)
    .map((_, row) => [0, 1, 2].flatMap((column) => cells(facts[row + column * height], column > 0 ? " " : "")));
  return columns(rows, "llllll");
}

export function loadLines({ spring, values }: Assessment, units: UnitSystem): string[] {
  const points = profileOf(spring.type).loadPoints.filter(
    ({ length, force }) => values[length ?? (force as Quantity)] !== null,
  );
  const row = (kind: "length" | "force" | "stress"): string[] =>
    points.map((point) => (point[kind] ? formatQuantity(point[kind], values[point[kind]], units) : ""));
  return table(
    ["", ...points.map(({ label }) => label)],
    [
      ["Length", ...row("length")],
      ["Force", ...row("force")],
      ["Stress", ...row("stress")],
    ],
  );
}

const statusStyles = { ok: undefined, binds: "yellow", fails: "red" } as const;

export function checkLines({ checks }: Assessment, units: UnitSystem): string[] {
  const rows = checks.map((check) => {
    const { label, value, limit, margin, status } = describeCheck(check, units);
    return { cells: [label, value, limit, margin, status === "fails" ? "FAILS" : status], style: statusStyles[status] };
  });
  return table(["Check", "Value", "Limit", "Margin", ""], rows, "lrrrl");
}

export const assumptionLines = ({ assumptions }: Assessment, units: UnitSystem): string[] => [
  paint("bold", "Assumptions"),
  ...assumptions.flatMap((assumption) => wrap(`- ${formatMessage(assumption, units)}`, "  ")),
];

export function printWarnings({ warnings }: Assessment, units: UnitSystem): void {
  for (const warning of warnings) warn(formatMessage(warning, units));
}
