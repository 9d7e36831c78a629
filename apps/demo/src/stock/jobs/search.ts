// Searches a list as `design --from` and `match` do, for the form read as the file that it would be saved as.

import {
  type Fields,
  FileError,
  type FileProblem,
  type RequirementFile,
  readRequirement,
  readSpring,
  type SpringFile,
  type UnitSystem,
  writeFields,
} from "@springwright/formats";
import {
  type ListedSpring,
  listDefaultsFor,
  otherMaterialWarning,
  requirementAsTyped,
  typeIn,
} from "@springwright/formats/internal";
import {
  type AnyRequirement,
  type AnySpring,
  type Matches,
  matchFromStock,
  type NoSelection,
  type Selection,
  selectFromStock,
} from "@springwright/problems";
import { typeNameOf } from "@springwright/problems/internal";
import { formMessage } from "../../form/labels";
import { typeOf } from "../../work/on-demand";
import type { Report } from "../../work/progress";
import type { Corrections } from "../list-state";
import { keepLast } from "./keep-last";
import { MOST_SENT, type Reading, type ReadList, readList, withProgress } from "./read";

export interface Search {
  list: { id: string; version: string; text: Blob };
  corrections: Omit<Corrections, "sheet" | "encoding">;
  mode: "design" | "check";
  fields: Fields;
  tolerance?: number;
}

/** Only the best of the matches are here; `count` is that of them all. */
export interface Selected {
  kind: "selection";
  selection: Selection<ListedSpring, AnySpring>;
  count: number;
  requirement: AnyRequirement;
}

export interface StandIns {
  kind: "stand-ins";
  matches: Matches<ListedSpring>;
}

export type Found = (Selected | StandIns | { kind: "none"; result: NoSelection<ListedSpring> }) & {
  warnings: string[];
};

export interface Searched {
  status: "searched";
  listId: string;
  units: UnitSystem;
  reading: Reading;
  /** Absent if no row could be read. */
  found?: Found;
}

type Outcome = Searched | { status: "invalid"; problems: readonly FileProblem[] };

function select(file: RequirementFile<AnyRequirement>, springs: Iterable<ListedSpring>, tolerance?: number): Found {
  const { requirement, units } = file;
  const result = selectFromStock(requirementAsTyped(file), springs, { tolerance });
  const notes = (result.notes ?? []).map((note) => formMessage(note, units, typeNameOf(requirement)));
  if (!result.ok) return { kind: "none", result, warnings: notes };
  const { matches } = result;
  return {
    kind: "selection",
    selection: { ...result, matches: matches.slice(0, MOST_SENT) },
    count: matches.length,
    requirement,
    warnings: [otherMaterialWarning(requirement, matches[0].assessment.material) ?? [], notes].flat(),
  };
}

function match({ spring, units }: SpringFile<AnySpring>, springs: Iterable<ListedSpring>): Found {
  const matches = matchFromStock(spring, springs, { count: MOST_SENT });
  const warnings = [...matches.original.warnings, ...matches.notes].map((warning) =>
    formMessage(warning, units, typeNameOf(spring)),
  );
  return { kind: "stand-ins", matches, warnings };
}

const lastList = keepLast<ReadList>();

/** Reading takes about this share of the time of reading and searching. */
const READING = 0.4;

async function searchFor(
  file: RequirementFile<AnyRequirement> | SpringFile<AnySpring>,
  { list, corrections, tolerance }: Search,
  report: Report,
): Promise<Searched> {
  const defaults = listDefaultsFor(file.kind === "spring" ? file.spring : file.requirement, file.units);
  const options = { ...defaults, ...corrections, material: corrections.material ?? defaults.material };
  const { reading, springs } = await lastList([list.version, options], async () =>
    readList(await list.text.text(), options, (share) => report({ share: READING * share })),
  );
  const searched = { status: "searched", listId: list.id, units: file.units, reading } as const;
  if (springs.length === 0) return searched;
  const rows = withProgress(springs, springs.length, (share) => report({ share: READING + (1 - READING) * share }));
  const found = file.kind === "spring" ? match(file, rows) : select(file, rows, tolerance);
  found.warnings.push(...(file.warnings ?? []).map(({ message }) => message));
  return { ...searched, found };
}

async function outcomeOf(search: Search, report: Report): Promise<Outcome> {
  let locate = (error: unknown): unknown => error;
  try {
    const text = writeFields(search.fields);
    const file = search.mode === "check" ? readSpring<AnySpring>(text) : readRequirement<AnyRequirement>(text);
    locate = file.locate;
    report({ share: 0 });
    return await searchFor(file, search, report);
  } catch (error) {
    const located = locate(error);
    if (located instanceof FileError) return { status: "invalid", problems: located.problems };
    throw error;
  }
}

/** Kept, so that coming back from Check does not search again. */
const lastOutcome = keepLast<Outcome>();

export function searchList(search: Search, report: Report): Promise<Outcome> {
  // Loads the code of the type first, so that a run which failed without it is not cached.
  typeOf({ type: typeIn(search.fields) });
  return lastOutcome(search, () => outcomeOf(search, report));
}
