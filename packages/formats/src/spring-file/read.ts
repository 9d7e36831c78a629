import {
  type Fault,
  InvalidSpringError,
  type Requirement,
  requirementFaults,
  type Spring,
  type SpringTypeName,
  springFaults,
} from "@springwright/problems";
import { choices, type Words } from "../choices";
import { FileError, type FileProblem, quote, Unreadable } from "../file-error";
import { geometryChoices, resolveGeometry, tooSmall } from "../geometry";
import { formatMessage } from "../units/display";
import { decimalEvidence, type NumberStyle, PLAIN_STYLE } from "../units/number";
import type { UnitSystem } from "../units/units";
import { type Field, type Fields, fieldAt, fieldName, type ParsedFields, parseFields, showField } from "./fields";
import { apparentKind, type FileKind } from "./kinds";
import { geometryComplaints, placementComplaints } from "./placement";
import { defaultWires, fileSchema } from "./schema";
import { type Complaint, complaintsFrom } from "./schema-problems";
import { keysAt } from "./schema-shape";

/** Options of the readers. */
export interface ReadOptions {
  /** The file's name, for messages. */
  file?: string;
}

interface FileOf<K extends FileKind> {
  kind: K;
  /** The units of its bare numbers, and so those in which its author wants results. */
  units: UnitSystem;
  /** Turns an InvalidSpringError raised later, such as by `design`, into a FileError with lines. Returns others as they are. */
  locate: (error: unknown) => unknown;
}

/** A requirement file, in SI. */
export type RequirementFile = FileOf<"requirement"> & { requirement: Requirement };

/** A spring file, in SI. */
export type SpringFile = FileOf<"spring"> & { spring: Spring };

type Input = Record<string, unknown>;

const parse = (content: string | Uint8Array, file: string): ParsedFields =>
  parseFields(content, file, (path) => keysAt(fileSchema("metric", PLAIN_STYLE), path));

const textsIn = (field: Field): string[] =>
  typeof field === "string"
    ? [field]
    : Object.entries(field).flatMap(([key, value]) => (key === "name" ? [] : textsIn(value)));

/** YAML and JSON ask for decimal points of everyone, so finding some does not show that a comma groups thousands. */
export function styleOf({ fields, isJson }: Pick<ParsedFields, "fields" | "isJson">, units: UnitSystem): NumberStyle {
  const { comma, point, groupingCommas } = decimalEvidence(textsIn(fields));
  if (comma > 0) return point > 0 || isJson ? PLAIN_STYLE : { comma: "decimal", point: "unclear" };
  return groupingCommas > 0 || units === "us" ? { comma: "thousands", point: "decimal" } : PLAIN_STYLE;
}

export function peek<T>(field: Field | undefined, words: Words<T>, fallback: T): T {
  const value = typeof field === "string" ? words.read(field) : fallback;
  return value instanceof Unreadable ? fallback : value;
}

/** From the schema's output to what the library takes. */
function assemble(values: Input, type: SpringTypeName, kind: FileKind, units: UnitSystem): Input {
  const {
    $schema,
    version,
    units: _units,
    fatigue,
    outerDiameter,
    innerDiameter,
    totalCoils,
    pitch,
    ...input
  } = values;
  if (fatigue) input.fatigue = fatigue === true ? {} : fatigue;
  if (type !== "compression") return input;
  if (kind === "spring") return { ...input, ...resolveGeometry(values) };
  return units === "us" ? { wires: defaultWires.us, ...input } : input;
}

/** A fault in a derived dimension is laid at the key that was typed. */
function complaintFrom({ path, problem }: Fault, fields: Fields, units: UnitSystem): Complaint {
  const forms: readonly string[] = geometryChoices[path[0] as keyof typeof geometryChoices] ?? [];
  const typed = forms.find((key) => key in fields);
  const text = formatMessage(problem, units);
  if (typed && typed !== path[0]) return { path: [typed], problem: tooSmall[typed] ?? text };
  return { path, problem: text };
}

function read(content: string | Uint8Array, file: string, expected?: FileKind): RequirementFile | SpringFile {
  const parsed = parse(content, file);
  const { fields, lineOf } = parsed;
  const units = peek(fields.units, choices.units, "metric");
  const type = peek(fields.type, choices.type, "compression");
  const apparent = apparentKind(fields, type);
  if (expected && apparent && apparent !== expected) {
    const remedy =
      apparent === "spring"
        ? "Use check on it, or give forces and a stroke in place of its dimensions."
        : "Use design on it, or give a spring's dimensions.";
    throw new FileError(file, [{ message: `holds a ${apparent}, not a ${expected}. ${remedy}` }]);
  }
  const kind = expected ?? apparent ?? (type === "volute" || "wireDiameter" in fields ? "spring" : "requirement");
  const problemFrom = ({ path, problem, aboutKey }: Complaint): FileProblem => {
    const typed = aboutKey ? undefined : fieldAt(fields, path);
    return {
      line: lineOf(path),
      field: fieldName(path),
      message: typed === undefined ? problem : `${quote(showField(typed))} ${problem}`,
    };
  };

  const schema = fileSchema(units, styleOf(parsed, units));
  const misplaced = placementComplaints(fields, keysAt(schema, []), type, kind);
  const without = (complaints: readonly Complaint[]): Fields =>
    Object.fromEntries(Object.entries(fields).filter(([key]) => !complaints.some(({ path }) => path[0] === key)));
  const result = schema.safeParse(without(misplaced));
  const complaints = [...misplaced, ...complaintsFrom(schema, fields, result.error?.issues ?? [])];
  const input = assemble(result.data ?? schema.parse(without(complaints)), type, kind, units);
  if (type === "compression" && kind === "spring") complaints.push(...geometryComplaints(fields));

  // A field that could not be read was left out; faults that only follow from its absence would mislead.
  const unread = complaints.map(({ path }) => String(path[0]));
  const followsFromUnread = ({ path, value, problem }: Fault): boolean =>
    unread.includes(String(path[0])) ||
    (value === undefined && path[0] in geometryChoices && type === "compression") ||
    ((value === undefined || typeof value === "string") &&
      unread.some((key) => formatMessage(problem, units).includes(key)));
  const faults = kind === "spring" ? springFaults(input) : requirementFaults(input);
  complaints.push(
    ...faults.filter((fault) => !followsFromUnread(fault)).map((fault) => complaintFrom(fault, fields, units)),
  );
  if (complaints.length + parsed.problems.length > 0)
    throw new FileError(file, [...parsed.problems, ...complaints.map(problemFrom)]);

  const locate = (error: unknown): unknown =>
    error instanceof InvalidSpringError
      ? new FileError(
          file,
          error.faults.map((fault) => problemFrom(complaintFrom(fault, fields, units))),
        )
      : error;
  return { kind, units, locate, [kind]: input } as unknown as RequirementFile | SpringFile;
}

/** Reads YAML or JSON that holds a requirement or a spring, and says which. Throws a FileError that lists every problem. */
export const readFile = (
  content: string | Uint8Array,
  { file = "input" }: ReadOptions = {},
): RequirementFile | SpringFile => read(content, file);

/** Reads a requirement file. Throws a FileError that lists every problem. */
export const readRequirement = (content: string | Uint8Array, { file = "input" }: ReadOptions = {}): RequirementFile =>
  read(content, file, "requirement") as RequirementFile;

/** Reads a spring file. Throws a FileError that lists every problem. */
export const readSpring = (content: string | Uint8Array, { file = "input" }: ReadOptions = {}): SpringFile =>
  read(content, file, "spring") as SpringFile;

/** A file's fields as they were typed, whether or not they make sense, for an editor. `writeFields` is the way back. */
export function readFields(content: string | Uint8Array, { file = "input" }: ReadOptions = {}): Fields {
  const { fields, problems } = parse(content, file);
  if (problems.length > 0) throw new FileError(file, problems);
  return fields;
}
