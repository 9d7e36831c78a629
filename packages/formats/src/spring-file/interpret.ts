// From a file's fields to a requirement or a spring in SI. It needs no parser, so a page can load it alone.
import {
  type AnyRequirement,
  type AnySpring,
  type Fault,
  InvalidSpringError,
  type Requirement,
  requirementFaults,
  type Spring,
} from "@springwright/problems";
import { completeSpring, fieldName, type InputKind, looksUnconverted } from "@springwright/problems/internal";
import { FileError, type FileProblem, quote } from "../file-error";
import { CANNOT_OPEN, LIFT_PATH, type NamedTable, placeOfRow } from "../lift/named-table";
import { formatMessage } from "../units/display";
import type { UnitSystem } from "../units/units";
import { type Fields, fieldAt, showField } from "./fields";
import { apparentKind, kindOf, styleOf, typeIn, unitsIn } from "./kinds";
import type { ParsedFields } from "./parse-fields";
import { placementComplaints } from "./placement";
import { fileSchema } from "./schema";
import { type Complaint, complaintsFrom } from "./schema-problems";
import { type MapShape, rootShape } from "./shape";
import { withUnitDefaults } from "./unit-defaults";

export interface FileOf<K extends InputKind> {
  kind: K;
  /** The units of its bare numbers, and so those in which its author wants results. */
  units: UnitSystem;
  /** What was read but has no effect, or is in doubt. */
  warnings?: readonly FileProblem[];
  /** The keys that the file does not have, but that follow from its units: the `wires` of a US requirement. */
  impliedKeys?: readonly string[];
  /** Turns an InvalidSpringError raised later, such as by `design`, into a FileError with lines. Returns others as they are. */
  locate: (error: unknown) => unknown;
}

/** A requirement file, in SI. */
export type RequirementFile<R extends AnyRequirement = Requirement> = FileOf<"requirement"> & { requirement: R };

/** A spring file, in SI. */
export type SpringFile<S extends AnySpring = Spring> = FileOf<"spring"> & { spring: S };

/** Reads the lift table of this name. */
export type TableReader = (name: string, units: UnitSystem) => NamedTable | undefined;

type Input = Record<string, unknown>;

function refuseOtherKind(fields: Fields, expected: InputKind, file: string): void {
  const apparent = apparentKind(fields);
  if (!apparent || apparent === expected) return;
  const remedy =
    apparent === "spring"
      ? "Use check on it, or give its loads and its stroke in place of its dimensions."
      : "Use design on it, or give a spring's dimensions.";
  throw new FileError(file, [{ message: `holds a ${apparent}, not a ${expected}. ${remedy}` }]);
}

const without = (fields: Fields, complaints: readonly Complaint[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !complaints.some(({ path }) => path[0] === key)));

/** From the schema's output to what the library takes. */
function inputFrom({ $schema, version, units, ...input }: Input, root: MapShape): Input {
  for (const { name, isSwitch } of root.keys) {
    if (isSwitch && input[name] === true) input[name] = {};
    if (isSwitch && input[name] === false) delete input[name];
  }
  return input;
}

/** The readable values in SI, and what is wrong with the others. */
function readValues({ fields, isJson }: ParsedFields, kind: InputKind): { input: Input; complaints: Complaint[] } {
  const [type, units] = [typeIn(fields), unitsIn(fields)];
  const root = rootShape(type, kind);
  const schema = fileSchema(root, fields, { units, style: styleOf(fields, isJson) });
  const misplaced = placementComplaints(fields, kind);
  const result = schema.safeParse(without(fields, misplaced));
  const complaints = [...misplaced, ...complaintsFrom(root, fields, result.error?.issues ?? [])];
  const given = inputFrom((result.data ?? schema.parse(without(fields, complaints))) as Input, root);
  const input = units === "us" ? withUnitDefaults(given, type, kind, units) : given;
  // The units of a file's numbers are known, so a large value is not a unit mistake.
  if (looksUnconverted(kind, input)) input.unitsChecked = true;
  return { input, complaints };
}

/** A field that could not be read was left out; faults that only follow from its absence would mislead. */
function ownFaults(faults: readonly Fault[], complaints: readonly Complaint[]): Fault[] {
  const unread = complaints.map(({ path }) => String(path[0]));
  return faults.filter(({ path, missing = [] }) => ![String(path[0]), ...missing].some((key) => unread.includes(key)));
}

function problemFrom({ path, problem, aboutKey }: Complaint, { fields, lineOf }: ParsedFields): FileProblem {
  // A single value may stand for a pair or a range, whose parts are then not in the file.
  const whole = fieldAt(fields, path.slice(0, -1));
  const place = typeof whole === "string" ? path.slice(0, -1) : path;
  const typed = aboutKey ? undefined : fieldAt(fields, place);
  const message = typed === undefined ? problem : `${quote(showField(typed))} ${problem}`;
  return { line: lineOf(place), field: fieldName(place), message };
}

/** Puts the rows of a lift table in the place of its file's name. */
function loadTable(
  input: Input,
  complaints: Complaint[],
  units: UnitSystem,
  open?: TableReader,
): NamedTable | undefined {
  const motion = input.motion as Input | undefined;
  if (typeof motion?.lift !== "string") return undefined;
  const table = open?.(motion.lift, units);
  if (table) motion.lift = table.rows;
  else complaints.push({ path: LIFT_PATH, problem: CANNOT_OPEN });
  return table;
}

export function interpret(
  parsed: ParsedFields,
  file: string,
  expected?: InputKind,
  open?: TableReader,
): FileOf<InputKind> {
  if (expected) refuseOtherKind(parsed.fields, expected, file);
  const kind = expected ?? kindOf(parsed.fields);
  const units = unitsIn(parsed.fields);
  const { input, complaints } = readValues(parsed, kind);
  const table = loadTable(input, complaints, units, open);
  const completed = kind === "spring" ? completeSpring(input) : undefined;

  const located = ({ path, problem }: Fault): FileProblem =>
    problemFrom({ path, problem: formatMessage(problem, units) + placeOfRow(table, path) }, parsed);
  const problems = [
    ...parsed.problems,
    ...complaints.map((complaint) => problemFrom(complaint, parsed)),
    ...ownFaults(completed?.faults ?? requirementFaults(input), complaints).map(located),
  ];
  if (problems.length > 0) throw new FileError(file, problems);

  const ofCompletion = completed?.warnings.map((warning) => ({ message: formatMessage(warning, units) })) ?? [];
  const locate = (error: unknown): unknown =>
    error instanceof InvalidSpringError ? new FileError(file, error.faults.map(located)) : error;
  const impliedKeys = "wires" in input && !("wires" in parsed.fields) ? ["wires"] : [];
  return {
    kind,
    units,
    impliedKeys,
    warnings: [...parsed.warnings, ...(table?.warnings ?? []), ...ofCompletion],
    locate,
    [kind]: completed?.spring ?? input,
  };
}

/** Reads a form's fields as the file that they would be saved as. Its problems have no lines. */
export function interpretFields(
  fields: Fields,
  kind: InputKind,
): RequirementFile<AnyRequirement> | SpringFile<AnySpring> {
  const parsed = { fields, problems: [], warnings: [], isJson: false, lineOf: () => undefined };
  return interpret(parsed, "input", kind) as RequirementFile<AnyRequirement> | SpringFile<AnySpring>;
}
