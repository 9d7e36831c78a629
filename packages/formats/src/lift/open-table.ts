// This is separate from named-table.ts, so that the web app can read its form without loading the CSV parser.
import { describeProblem, type FileProblem } from "../file-error";
import type { UnitSystem } from "../units/units";
import type { NamedTable } from "./named-table";
import { readLiftTable } from "./read";

/** Gives the content of a file that a spring file names. */
export type OpenTable = (name: string) => string | Uint8Array;

/** Throws a FileError about the table's own file. Its warnings name that file. */
export function openNamedTable(name: string, open: OpenTable, units: UnitSystem): NamedTable {
  const table = readLiftTable(open(name), { file: name, units });
  const warnings = table.warnings.map((warning): FileProblem => ({ message: describeProblem(name, warning) }));
  return { ...table, name, warnings };
}
