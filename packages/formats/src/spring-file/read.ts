import type { AnyRequirement, AnySpring, Requirement, Spring } from "@springwright/problems";
import type { InputKind } from "@springwright/problems/internal";
import { FileError } from "../file-error";
import { type OpenTable, openNamedTable } from "../lift/open-table";
import type { Fields } from "./fields";
import { type FileOf, interpret, type RequirementFile, type SpringFile, type TableReader } from "./interpret";
import { type ParsedFields, parseFields } from "./parse-fields";

export type { RequirementFile, SpringFile };

/** Options of the readers. */
export interface ReadOptions {
  /** The file's name, for messages. */
  file?: string;
  /** Opens a lift table that the file names. Without this, such a name is refused. */
  openTable?: OpenTable;
}

function read(
  content: string | Uint8Array,
  { file = "input", openTable }: ReadOptions,
  expected?: InputKind,
): FileOf<InputKind> {
  const readTable: TableReader | undefined = openTable && ((name, units) => openNamedTable(name, openTable, units));
  return interpret(parseFields(content, file, expected), file, expected, readTable);
}

// Each reader takes every type of spring. Without type arguments, it is typed for compression and volute springs only,
// so that programs written for the first release compile.

/** As `readFile<AnyRequirement, AnySpring>`, it lets you tell every type of spring apart by `type`. */
export function readFile<R extends AnyRequirement = Requirement, S extends AnySpring = Spring>(
  content: string | Uint8Array,
  options?: ReadOptions,
): RequirementFile<NoInfer<R>> | SpringFile<NoInfer<S>>;
/** Reads YAML or JSON that holds a requirement or a spring, and says which. Throws a FileError that lists every problem. */
export function readFile(content: string | Uint8Array, options?: ReadOptions): RequirementFile | SpringFile;
export function readFile(content: string | Uint8Array, options: ReadOptions = {}): FileOf<InputKind> {
  return read(content, options);
}

/** As `readRequirement<AnyRequirement>`, it lets you tell every type of spring apart by `type`. */
export function readRequirement<R extends AnyRequirement = Requirement>(
  content: string | Uint8Array,
  options?: ReadOptions,
): RequirementFile<NoInfer<R>>;
/** Reads a requirement file. Throws a FileError that lists every problem. */
export function readRequirement(content: string | Uint8Array, options?: ReadOptions): RequirementFile;
export function readRequirement(content: string | Uint8Array, options: ReadOptions = {}): FileOf<InputKind> {
  return read(content, options, "requirement");
}

/** As `readSpring<AnySpring>`, it lets you tell every type of spring apart by `type`. */
export function readSpring<S extends AnySpring = Spring>(
  content: string | Uint8Array,
  options?: ReadOptions,
): SpringFile<NoInfer<S>>;
/** Reads a spring file. Throws a FileError that lists every problem. */
export function readSpring(content: string | Uint8Array, options?: ReadOptions): SpringFile;
export function readSpring(content: string | Uint8Array, options: ReadOptions = {}): FileOf<InputKind> {
  return read(content, options, "spring");
}

/** As `readFields`, with a warning for each key that was left out because it has no value. */
export function readFieldsAndWarnings(
  content: string | Uint8Array,
  { file = "input", wanted }: ReadOptions & { wanted?: InputKind } = {},
): Pick<ParsedFields, "fields" | "warnings"> {
  const { fields, problems, warnings } = parseFields(content, file, wanted);
  if (problems.length > 0) throw new FileError(file, problems);
  return { fields, warnings };
}

/** A file's fields as they were typed, whether or not they make sense, for an editor. `writeFields` is the way back. */
export const readFields = (content: string | Uint8Array, options?: ReadOptions): Fields =>
  readFieldsAndWarnings(content, options).fields;
