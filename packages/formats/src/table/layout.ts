// Decides which columns of a list are read, in which units, and which are missing.
import type { AnyTypeName } from "@springwright/problems";
import { alternativesOf, descriptions } from "@springwright/problems/internal";
import { type FileProblem, quote } from "../file-error";
import { unitProblem } from "../units/measure";
import { dimensionName, unitZero } from "../units/units";
import { type Assignment, assignColumns } from "./assign";
import { type ColumnSpec, lackingFields, sourcesOf } from "./columns";
import type { Header } from "./header";
import { headingUnitSize } from "./headings/unit";
import { wordsOf } from "./headings/words";
import { typeColumnIn, typeOfList } from "./list-type";
import type { StockListOptions } from "./options";
import { type OrderColumns, orderColumnsOf } from "./order-columns";
import { otherKindWith } from "./other-kinds";
import type { TextRecord } from "./records";
import { sampleOf } from "./values";

/** A column that is read. */
export interface Column extends ColumnSpec {
  index: number;
  heading: string;
  /** The size in SI of the heading's unit, if it has one. */
  unit?: number;
  /** What that unit reads at the library's zero: 32 for °F. */
  zero?: number;
}

/** How one column of a stock list is read. */
export interface ColumnReading {
  /** Its place, from 0. */
  index: number;
  heading: string;
  /** A `compared` column is compared with the calculated value. A `carried` one is only copied to the results. */
  use: "read" | "compared" | "carried";
  /** The key of a spring that it gives. */
  key?: string;
  /** The unit of its heading, as typed. */
  unit?: string;
  /** How its key is known. */
  by?: "heading" | "values" | "option";
  /** Why it is not read, or which part of its heading is not. */
  remark?: string;
  /** The key for an order that a `carried` column also gives to each spring. */
  gives?: keyof OrderColumns;
}

export interface Layout {
  type: AnyTypeName;
  /** The place of the column that names each row's type, or −1. */
  typeColumn: number;
  columns: Column[];
  order: OrderColumns;
  readings: ColumnReading[];
  problems: FileProblem[];
}

type Claim = Assignment & { spec: ColumnSpec; size?: number; fits: boolean };

function claimOf(column: Assignment): Claim[] {
  const { spec, unit } = column;
  if (!spec) return [];
  const size = unit && !spec.words ? headingUnitSize(unit, spec.dimension) : undefined;
  return [{ ...column, spec, size, fits: !unit || Boolean(spec.words) || size !== undefined }];
}

const rankOf = ({ by, fits, isWeak }: Claim): number => (by === "option" ? 4 : 0) + (fits ? 2 : 0) + (isWeak ? 0 : 1);

/** These columns are optional. If one cannot be read, a note says so and the list is still read. */
const isSpare = ({ spec, by }: Claim, type: AnyTypeName): boolean =>
  by !== "option" &&
  (spec.key === descriptions[type].loading.rate || spec.key === "pitch" || spec.dimension === "mass");

/** Why the best of the columns that give one key cannot be used, if there is a reason. */
function claimProblem([best, second]: readonly Claim[], type: AnyTypeName): string | undefined {
  if (isSpare(best, type)) return undefined;
  const { text, unit = "", spec } = best;
  if (!best.fits) return `${quote(text)} ${unitProblem(unit, spec.dimension).problem}`;
  if (!second || rankOf(second) < rankOf(best)) return undefined;
  // Catalogues often give a dimension twice, in two units.
  if (best.by !== "option" && best.size && second.size && best.size !== second.size) return undefined;
  const hint = spec.key.endsWith("Diameter") ? ' A small "d" is the wire, and a capital "D" the mean diameter.' : "";
  return `${quote(text)} and ${quote(second.text)} both give ${spec.key}. Rename one, or say what it holds (--column).${hint}`;
}

/** For the columns whose headings are easily mistaken. */
const hints: Readonly<Record<string, string>> = {
  wireDiameter: 'Name one column "wire diameter" or "d"; a capital "D" is the mean diameter.',
  meanDiameter: 'Name one column "OD", "ID", "mean diameter" or "D"; a small "d" is the wire.',
  activeCoils:
    'Name one column "active coils", "total coils", "rate" or "solid height"; "coils" alone could be either count.',
  material: 'Add a column named "material", or give one material for all rows (--material).',
};

function missingColumns(type: AnyTypeName, keys: ReadonlySet<string>, texts: readonly string[]): string[] {
  const fields = descriptions[type].fields.spring;
  return lackingFields(type, keys).map((field) => {
    if (field.kind === "list")
      return `${type} springs have ${field.key}, which a row cannot hold. Check each one from a file of its own.`;
    const labels = alternativesOf(field, fields).map(({ label }) => quote(label.toLowerCase()));
    const hint = hints[field.key] ?? `Name one column ${labels.join(" or ")}.`;
    return `no column of ${quote(texts.join(", "))} gives ${field.key}, which ${type} springs need. ${hint} Or say which column it is: --column "HEADING=${field.key}".`;
  });
}

/** The keys whose values follow from other columns, and so are only compared. */
function comparedKeys(type: AnyTypeName, keys: ReadonlySet<string>): Set<string> {
  const fields = descriptions[type].fields.spring;
  const compared = new Set(fields.filter(({ lists }) => lists).map(({ key }) => key));
  for (const field of fields.filter(({ required }) => required)) {
    const [used, ...spare] = sourcesOf(field, fields).filter(({ key }) => keys.has(key));
    compared.delete(used?.key);
    for (const { key } of spare) compared.add(key);
  }
  return compared;
}

function whyCarried({ text, spec, unit, reason }: Assignment, taken: Claim | undefined): string | undefined {
  if (taken) return `${quote(taken.text)} gives ${spec?.key}`;
  if (spec) return `${quote(unit ?? "")} is not a known unit of ${dimensionName(spec.dimension)}`;
  return reason ?? (wordsOf(text).join() === "coils" ? "it could be the total or the active coils" : undefined);
}

function readingOf(column: Assignment, chosen: readonly Claim[], compared: ReadonlySet<string>): ColumnReading {
  const { index, text: heading, spec, unit, by } = column;
  const taken = chosen.find((claim) => claim.spec.key === spec?.key);
  if (!spec || taken?.index !== index) return { index, heading, use: "carried", remark: whyCarried(column, taken) };
  const reading = { index, heading, use: compared.has(spec.key) ? "compared" : "read", key: spec.key, by } as const;
  return spec.words && unit ? { ...reading, remark: `${quote(unit)} is not used` } : { ...reading, unit };
}

function otherKindProblems(assignments: readonly Assignment[], records: readonly TextRecord[]): string[] {
  return assignments.flatMap(({ text, spec, by, index }) => {
    const kind = !spec && by !== "option" && otherKindWith(text);
    if (!kind || sampleOf(records, index).length === 0) return [];
    return `${quote(text)} is a column of ${kind} springs, which cannot be checked from a list. If these are not such springs, ignore the column: --column "${text}=ignore".`;
  });
}

export function layoutOf(header: Header, records: readonly TextRecord[], options: StockListOptions): Layout {
  const typeColumn = typeColumnIn(header, records);
  const type = typeOfList(header, records, typeColumn, options);
  const { assignments, problems } = assignColumns(header, records, type, options.columns);
  const claims = assignments.flatMap(claimOf).sort((a, b) => rankOf(b) - rankOf(a));
  const rivals = [...new Set(claims.map(({ spec }) => spec.key))].map((key) =>
    claims.filter(({ spec }) => spec.key === key),
  );
  const chosen = rivals.flatMap(([best]) => (best.fits ? [best] : [])).sort((a, b) => a.index - b.index);
  const keys = new Set(chosen.map(({ spec }) => spec.key));

  const messages = [
    ...(typeColumn < 0 ? otherKindProblems(assignments, records) : []),
    ...rivals.flatMap((group) => claimProblem(group, type) ?? []),
  ];
  if (messages.length + problems.length === 0)
    messages.push(...missingColumns(type, new Set([...keys, ...(options.material ? ["material"] : [])]), header.texts));
  const compared = comparedKeys(type, keys);
  const order = orderColumnsOf(assignments, records);
  const readings = assignments.map((column) => readingOf(column, chosen, compared));
  for (const gives of ["partNumber", "hand"] as const) {
    const index = order[gives];
    if (index !== undefined) readings[index] = { ...readings[index], gives, remark: undefined };
  }
  return {
    type,
    typeColumn,
    order,
    columns: chosen.map(({ spec, index, text, size, unit = "" }) => ({
      ...spec,
      index,
      heading: text,
      unit: size,
      zero: unitZero(unit, spec.dimension),
    })),
    readings,
    problems: [...problems, ...messages.map((message) => ({ line: header.line, message }))],
  };
}
