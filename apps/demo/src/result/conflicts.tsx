import type { UnitSystem } from "@springwright/formats";
import { typeIn } from "@springwright/formats/internal";
import { quantities } from "@springwright/physics";
import type { AnyTypeName } from "@springwright/problems";
import { sectionsOf } from "@springwright/problems/internal";
import { Fragment, type JSX } from "preact";
import { fieldNamed, formMessage } from "../form/labels";
import type { Controls } from "../state/use-session";
import type { Conflicting } from "../work/jobs/solve";
import { RegionCard } from "./charts";

interface Props {
  answer: Conflicting;
  units: UnitSystem;
  controls: Controls;
  isCurrent: boolean;
}

type RowProps = Omit<Props, "answer"> & { conflict: Conflicting["conflicts"][number] };

/** What an Apply button changes, for those who cannot see the sentence beside it. */
function subjectOf({ quantity, together, change = {} }: RowProps["conflict"], type: AnyTypeName): string {
  if (together) return "the changes together";
  const names = Object.keys(change).map((key) => {
    const field = fieldNamed(key, type);
    return field ? `“${field.label}”` : `the ${key}`;
  });
  return `the change to ${names.join(" and ") || `“${quantities[quantity].label}”`}`;
}

function ConflictRow({ conflict, units, controls, isCurrent }: RowProps): JSX.Element {
  const { message, together, remedied } = conflict;
  const subject = subjectOf(conflict, controls.page.type);
  return (
    <li>
      <span>{formMessage(message, units, controls.page.type)}</span>
      {remedied && (
        <button
          type="button"
          class="primary"
          disabled={!isCurrent}
          onClick={({ currentTarget }) => {
            currentTarget.closest<HTMLElement>(".result")?.focus();
            controls.replace({ fields: remedied, type: typeIn(remedied) }, `Applied ${subject}.`);
          }}
        >
          {together ? "Apply all" : "Apply"}
          <span class="unseen">: {subject}</span>
        </button>
      )}
    </li>
  );
}

export function Conflicts({ answer: { conflicts, requirement }, ...shared }: Props): JSX.Element {
  return (
    <>
      <section class="callout warning conflicts" aria-label="Conflicts">
        <h2>No spring fits</h2>
        {sectionsOf(conflicts).map((section, place) => (
          <Fragment key={place}>
            {section.title && <h3>{section.title}</h3>}
            <ul>
              {section.conflicts.map((conflict, index) => (
                <ConflictRow key={index} conflict={conflict} {...shared} />
              ))}
            </ul>
          </Fragment>
        ))}
      </section>
      <RegionCard requirement={requirement} units={shared.units} />
    </>
  );
}
