// The result for one list: a headline, and tabs for the matches, the corrections and the rows that were not read.
import { describeSpring, type UnitSystem } from "@springwright/formats";
import { describeNearest, describeSelection, type ListedSpring } from "@springwright/formats/internal";
import type { AnyTypeName, NoSelection } from "@springwright/problems";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formMessage, inFormWords } from "../form/labels";
import type { Controls } from "../state/use-session";
import { Card } from "../ui/card";
import { Switch } from "../ui/switch";
import { Columns, Materials } from "./corrections";
import type { Found, Searched } from "./jobs/search";
import { ListSettings } from "./list-settings";
import { SelectionCards, StandInCards } from "./matches";
import { type Match, openMatch } from "./open-match";
import { ListProblems, OtherType, RefusedRows } from "./refusals";
import type { OpenList } from "./use-search";
import { describeListProblem } from "./wording";

interface Props {
  answer: Searched;
  list: OpenList;
  controls: Controls;
  isCurrent: boolean;
}

export function headlineOf({ found, reading: { rows }, units }: Searched): string {
  if (!rows) return "The list is not searched";
  if (!found) return "No row of the list could be read";
  if (found.kind === "none") return "No listed spring does the job";
  if (found.kind === "selection") return describeSelection(found.count, rows.count, found.selection.objective);
  return `Stand-ins for ${describeSpring(found.matches.original, units, { mass: false })}, best first`;
}

/** A note may name every column or material of a list, and their own tables have them all. */
const LONGEST_NOTE = 600;

function NotesCard({ title, notes }: { title: string; notes: string[] }): JSX.Element | null {
  if (notes.length === 0) return null;
  return (
    <Card title={title}>
      <ul class="prose">
        {notes.map((note, index) => (
          <li key={index}>{note.length > LONGEST_NOTE ? `${note.slice(0, LONGEST_NOTE)}…` : note}</li>
        ))}
      </ul>
    </Card>
  );
}

const reasonsOf = (result: NoSelection<ListedSpring>, units: UnitSystem, type: AnyTypeName): string[] =>
  result.conflicts.map(({ message }) => formMessage(message, units, type)).concat(describeNearest(result, units) ?? []);

type Rows = NonNullable<Searched["reading"]["rows"]>;

function Matches({
  found,
  rows,
  answer,
  list,
  controls,
  isCurrent,
}: Props & { found: Found; rows: Rows }): JSX.Element {
  const { units } = answer;
  const { type } = controls.page;
  const onOpen = isCurrent
    ? (match: Match, cautions?: string[]): Promise<void> => openMatch(controls, list.name, match, cautions)
    : undefined;
  const shared = { units, labels: rows.labels, csvLayout: rows.csvLayout, list, onOpen };
  const assumed = found.kind === "stand-ins" ? found.matches.assumptions : [];
  const notes = [
    ...assumed.map((assumption) => formMessage(assumption, units, type)),
    ...(list.decoded?.notes ?? []).map(describeListProblem),
    ...rows.assumptions.map((assumption) => inFormWords(assumption, type)),
  ];
  return (
    <>
      {found.kind === "none" && <NotesCard title="What rules them out" notes={reasonsOf(found.result, units, type)} />}
      {found.kind === "selection" && <SelectionCards found={found} {...shared} />}
      {found.kind === "stand-ins" && <StandInCards found={found} {...shared} />}
      <NotesCard title="Assumptions" notes={notes} />
      {found.warnings.map((warning, index) => (
        <p key={index} class="callout warning wide">
          <strong>Warning.</strong> {warning}
        </p>
      ))}
    </>
  );
}

type Part = "matches" | "reading" | "refused";

export function Answer(props: Props): JSX.Element {
  const { answer, list, controls } = props;
  const { found, reading } = answer;
  const { rows, type, columns, problems } = reading;
  const refusedCount = rows?.refused.count ?? 0;
  const parts: Partial<Record<Part, string>> = {
    ...(found && { matches: "Matches" }),
    reading: "Columns and materials",
    ...(refusedCount > 0 && { refused: `Rows not read (${refusedCount})` }),
  };
  const [picked, setPicked] = useState<Part>("matches");
  const part = picked in parts ? picked : "reading";
  // The controls stay in view when a correction brings the first matches.
  const correcting: OpenList = {
    ...list,
    correct(corrections) {
      setPicked("reading");
      list.correct(corrections);
    },
  };

  return (
    <>
      {type && type !== controls.page.type && <OtherType list={list} listed={type} controls={controls} />}
      {problems.length > 0 && <ListProblems name={list.name} problems={problems} />}
      {rows && (
        <header class="headline">
          <div>
            <h2>{headlineOf(answer)}</h2>
            <p>
              <span>{list.name}</span>
              <span class={refusedCount > 0 ? "mark fails" : "mark ok"}>
                {rows.count - refusedCount} of {rows.count} rows read
              </span>
            </p>
          </div>
        </header>
      )}
      <Switch
        look="tabs"
        label="Part of the result"
        options={parts as Record<Part, string>}
        value={part}
        onPick={setPicked}
      />
      <div class="cards">
        {part === "matches" && found && rows && <Matches found={found} rows={rows} {...props} />}
        {part === "reading" && (
          <>
            {type && <Columns columns={columns} type={type} list={correcting} />}
            {rows && rows.materialCount > 0 && <Materials rows={rows} list={correcting} />}
            <ListSettings list={correcting} />
          </>
        )}
        {part === "refused" && rows && (
          <RefusedRows refused={rows.refused} label={rows.labels.headings} name={list.name} />
        )}
      </div>
    </>
  );
}
