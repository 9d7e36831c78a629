import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { showOpened } from "../file-actions";
import type { Controls } from "../state/use-session";
import { lanes } from "../work/lane";
import { messageOf } from "../work/protocol";
import { useJob } from "../work/use-job";

/** The form as the file that the command line reads, for keys that the form has no row for. */
export function FileText({ controls }: { controls: Controls }): JSX.Element {
  const { fields } = controls.page;
  const [isOpen, setOpen] = useState(false);
  const [edit, setEdit] = useState<{ text: string; of: unknown; problem?: string }>();
  const written = useJob(lanes.files, "text", isOpen ? { fields, notation: "yaml" } : undefined);
  const pending = edit?.of === fields ? edit : undefined;
  const text = pending?.text ?? written.value ?? "";
  const apply = async (): Promise<void> => {
    try {
      showOpened(controls, await lanes.files.run("open", { content: text, file: "Text" }), "Applied the text.");
    } catch (error) {
      setEdit({ text, of: fields, problem: messageOf(error) });
    }
  };
  return (
    <details class="group" id="file-text" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Edit as text</summary>
      <textarea
        aria-label="The input as YAML"
        rows={12}
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => setEdit({ text: currentTarget.value, of: fields })}
      />
      {pending?.problem && (
        <p class="problem" role="alert">
          {pending.problem}
        </p>
      )}
      <button type="button" disabled={!pending} onClick={apply}>
        Apply the text
      </button>
    </details>
  );
}
