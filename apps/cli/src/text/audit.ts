import type { AuditNote, AuditTable, BrokenConstraint, PaperAudit } from "@springwright/problems";
import { paint, wrap } from "../terminal";
import { type Cells, columns, table } from "./table";

const noteLabels: Record<AuditNote["kind"], string> = {
  finding: "Found",
  "not-reproduced": "Not reproduced",
  inferred: "Inferred",
  misprint: "Misprint",
};

const painted = (style: "bold" | "dim", text: string): string[] => wrap(text).map((line) => paint(style, line));

export const auditCells = ({ columns: heads, rows }: AuditTable): string[][] =>
  rows.map((row) =>
    row.map((cell, index) => (typeof cell === "number" ? cell.toFixed(heads[index].decimals) : (cell ?? "-"))),
  );

function tableLines(audited: AuditTable): string[] {
  const { title, columns: heads, caption } = audited;
  const headings = [
    heads.map(({ printed }) => (printed ? "printed" : "")),
    heads.map(({ label }) => label),
    heads.map(({ unit = "" }) => unit),
  ].filter((cells) => cells.some(Boolean));

  const align = heads.map(({ decimals }) => (decimals === undefined ? "l" : "r")).join("");
  return [
    paint("bold", title),
    ...columns([...headings.map((cells) => ({ cells, style: "dim" as const })), ...auditCells(audited)], align),
    ...(caption ? painted("dim", caption) : []),
  ];
}

export function brokenTable(broken: BrokenConstraint[]): Cells & { caption?: string } {
  const rows = broken.map(({ design, constraint, value, relation, limit, unit, share, withinRounding }) => {
    const digits = Math.abs(value / limit - 1) < 0.01 ? 6 : 4;
    const amount = (figure: number): string => `${Number(figure.toPrecision(digits))} ${unit}`.trim();
    const miss =
      share === null ? amount(value - limit) : `${share > 0 ? "+" : ""}${Number((100 * share).toPrecision(2))}%`;
    return [design, constraint, amount(value), `${relation} ${amount(limit)}`, miss, withinRounding ? "*" : ""];
  });
  const caption = broken.some(({ withinRounding }) => withinRounding)
    ? "* The printed dimensions are rounded or cut off, which could account for this."
    : undefined;
  return { headings: ["Design", "Constraint", "Value", "Required", "Miss", ""], rows, caption };
}

function brokenLines(broken: BrokenConstraint[]): string[] {
  if (broken.length === 0) return [];
  const { headings, rows, caption } = brokenTable(broken);
  return [
    paint("bold", "Broken constraints"),
    ...table(headings, rows, "llrlrl"),
    ...(caption ? [paint("dim", caption)] : []),
  ];
}

export const auditHeading = ({ citation, asPublished }: PaperAudit): string =>
  `${citation}${asPublished ? "" : ", on your numbers"}`;

export const noteTexts = (notes: readonly AuditNote[]): string[] =>
  Object.entries(noteLabels).flatMap(([kind, label]) =>
    notes.filter((note) => note.kind === kind).map(({ text }) => `${label}: ${text}`),
  );

/** The audit of any paper, as blocks of lines. */
export const auditBlocks = (audit: PaperAudit): string[][] => [
  [...painted("bold", `${audit.name}: ${auditHeading(audit)}`), ...wrap(audit.title)],
  wrap(audit.summary),
  ...audit.tables.map(tableLines),
  brokenLines(audit.broken),
  noteTexts(audit.notes).flatMap((text) => wrap(text, "  ")),
];
