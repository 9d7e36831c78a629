import type { Fields, FileProblem } from "@springwright/formats";
import { typeIn } from "@springwright/formats/internal";
import type { AnyTypeName } from "@springwright/problems";
import type { JSX } from "preact";
import { isBlank, isWithin } from "../state/fields";
import { useForm } from "./context";
import { METHOD_FIELD, MethodRemedy } from "./fatigue-method";
import { fieldNamed, sentenceOf } from "./labels";

const rowOf = (field: string): HTMLElement | undefined =>
  [...document.querySelectorAll<HTMLElement>(".row")].find(
    ({ dataset }) =>
      dataset.field === field || dataset.fields?.split(" ").some((name) => name && isWithin(field, name)),
  );

/** What the form calls a field, or else its name in the file. */
function labelOf(field: string, type: AnyTypeName): string {
  const row = rowOf(field);
  const heading =
    row?.querySelector(".label label") ?? row?.querySelector<HTMLSelectElement>(".label select")?.selectedOptions[0];
  const own =
    document.getElementsByName(field)[0]?.ariaLabel ?? heading?.textContent ?? row?.querySelector("select")?.ariaLabel;
  const shown = [row?.closest(".item")?.ariaLabel, own].filter(Boolean).join(", ");
  return shown || (fieldNamed(field, type)?.label ?? field);
}

/** Goes to the row that holds a field, or to the file's text if none does. */
function reveal(field = ""): void {
  const place = rowOf(field) ?? (document.getElementById("file-text") as HTMLElement);
  place.closest("details")?.setAttribute("open", "");
  const input =
    place.querySelector<HTMLElement>("[aria-invalid]") ??
    place.querySelector("input") ??
    place.querySelector("select, textarea, button");
  input?.focus();
}

export function ProblemList(props: { problems: readonly FileProblem[]; hasOldResult: boolean }): JSX.Element | null {
  const type = typeIn(useForm().fields);
  if (props.problems.length === 0) return null;
  return (
    <section class="callout error" aria-label="Problems">
      <h2>The input needs correcting{props.hasOldResult && "; the result below is out of date"}</h2>
      <ul>
        {props.problems.map((problem, index) => (
          <li key={index}>
            <button type="button" class="link" onClick={() => reveal(problem.field)}>
              {problem.field ? labelOf(problem.field, type) : "File"}
            </button>
            : {sentenceOf(problem, type)}
            {problem.field === METHOD_FIELD && <MethodRemedy />}
          </li>
        ))}
      </ul>
    </section>
  );
}

/** Whether the only problems are fields that are not filled in yet. */
export const areBlanks = (problems: readonly FileProblem[], fields: Fields): boolean =>
  problems.length > 0 && problems.every(({ field }) => field && isBlank(fields, field));

/** What a new form still needs. */
export function BlankList({ problems }: { problems: readonly FileProblem[] }): JSX.Element {
  const type = typeIn(useForm().fields);
  return (
    <section class="callout" aria-label="Still needed">
      <h2>Fill in these fields to get a result</h2>
      <ul>
        {problems.map(({ field = "" }, index) => (
          <li key={index}>
            <button type="button" class="link" onClick={() => reveal(field)}>
              {labelOf(field, type)}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
