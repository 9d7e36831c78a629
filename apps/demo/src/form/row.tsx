import { typeIn } from "@springwright/formats/internal";
import type { FieldPath } from "@springwright/problems";
import { fieldName } from "@springwright/problems/internal";
import { type ComponentChildren, createContext, type JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { isWithin } from "../state/fields";
import { useForm } from "./context";
import { METHOD_FIELD, MethodRemedy } from "./fatigue-method";
import { sentenceOf } from "./labels";

/** The id of the text under a row's inputs: what is wrong with them, or else their help. */
export const DescriptionId = createContext<string | undefined>(undefined);

interface RowProps {
  /** Words, or a select that chooses what the row asks for. Each input has its own label for screen readers. */
  label?: ComponentChildren;
  /** The fields whose problems are shown here. */
  paths: FieldPath[];
  /** A field whose own problems are shown here, but not those of the fields inside it. */
  exactPath?: FieldPath;
  /** Puts the inputs under the label, at full width. */
  stacked?: boolean;
  tools?: ComponentChildren;
  /** What the field means. */
  help?: string;
  children: ComponentChildren;
}

export function Row({ label, paths, exactPath, stacked, tools, help, children }: RowProps): JSX.Element {
  const id = useId();
  const exact = exactPath && fieldName(exactPath);
  const { problems, fields } = useForm();
  const own = problems.filter(
    ({ field = "" }) => field === exact || paths.some((path) => isWithin(field, fieldName(path))),
  );
  return (
    <div
      class={stacked || !label ? "row stacked" : "row"}
      data-fields={paths.map(fieldName).join(" ")}
      data-field={exact}
    >
      {label && (
        <div class="label">
          {typeof label === "string" ? <label for={`${id}-input`}>{label}</label> : label}
          {tools}
        </div>
      )}
      <div
        class="inputs"
        ref={(inputs) => {
          inputs?.querySelector("input, select")?.setAttribute("id", `${id}-input`);
        }}
      >
        <DescriptionId.Provider value={own.length > 0 ? id : help ? `${id}-help` : undefined}>
          {children}
        </DescriptionId.Provider>
      </div>
      {own.length > 0 && (
        <p id={id} class="problem">
          {[...new Set(own.map((problem) => sentenceOf(problem, typeIn(fields))))].join(" ")}
          {own.some(({ field }) => field === METHOD_FIELD) && <MethodRemedy />}
        </p>
      )}
      {help && (
        <p id={`${id}-help`} class="hint">
          {help}
        </p>
      )}
    </div>
  );
}

export const Group = ({ title, children }: { title: string; children: ComponentChildren }): JSX.Element => (
  <fieldset class="group">
    <legend>{title}</legend>
    {children}
  </fieldset>
);

/** A group that starts folded, unless one of its keys has a value. */
export function Fold(props: { title: string; keys: string[]; children: ComponentChildren }): JSX.Element {
  const { fields } = useForm();
  const [isOpen, setOpen] = useState<boolean>();
  return (
    <details
      class="group"
      open={isOpen ?? props.keys.some((key) => key in fields)}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{props.title}</summary>
      {props.children}
    </details>
  );
}

export const RemoveButton = ({ what, onClick }: { what: string; onClick: () => void }): JSX.Element => (
  <button
    type="button"
    class="remove"
    aria-label={`Remove ${what}`}
    title="Remove"
    onClick={({ currentTarget }) => {
      // The button is about to be removed, so the focus moves to its group.
      const group = currentTarget.closest(".group");
      (group?.querySelector<HTMLElement>("select") ?? group?.querySelector("input"))?.focus();
      onClick();
    }}
  >
    ×
  </button>
);
