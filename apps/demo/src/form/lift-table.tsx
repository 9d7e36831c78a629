// A cam's lift table is pasted, dropped or chosen. The form then holds its rows.
import type { Fields } from "@springwright/formats";
import type { TableField } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { bytesOf } from "../file-actions";
import { lanes } from "../work/lane";
import { messageOf } from "../work/protocol";
import { useForm } from "./context";
import type { FieldProps } from "./field-row";
import { RemoveButton, Row } from "./row";

export function LiftTable({ field: { label, help }, path }: FieldProps<TableField>): JSX.Element {
  const { fields, get, set, change } = useForm();
  const [remark, setRemark] = useState<{ text: string; isError?: boolean }>();
  const chooser = useRef<HTMLInputElement>(null);
  const given = get(path);
  // Undefined once this form has left the page, as when another file is opened.
  const latest = useRef<Fields | undefined>(fields);
  latest.current = fields;
  useLayoutEffect(
    () => () => {
      latest.current = undefined;
    },
    [],
  );

  async function take(content: string | Uint8Array, file: string): Promise<void> {
    try {
      const form = latest.current;
      if (!form) return;
      const read = await lanes.files.run("liftTable", { content, file, fields: form });
      if (latest.current !== form) return await take(content, file);
      change(read.fields);
      setRemark({ text: read.remarks.join(" ") });
    } catch (error) {
      setRemark({ text: messageOf(error), isError: true });
    }
  }
  const takeFile = async (file?: File): Promise<void> => file && take(await bytesOf(file), file.name);
  const onPaste = (event: ClipboardEvent): void => {
    event.preventDefault();
    take(event.clipboardData?.getData("text") ?? "", "Pasted text");
  };
  const onDrop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files[0]) return;
    event.preventDefault();
    // The page would open it as a spring file.
    event.stopPropagation();
    takeFile(event.dataTransfer.files[0]);
  };
  const tools = (
    <button type="button" class="link" onClick={() => chooser.current?.click()}>
      Choose a file
    </button>
  );
  return (
    <>
      <Row label={label} paths={[path]} tools={tools} help={help} stacked>
        <textarea
          aria-label={label}
          class="paste"
          rows={2}
          placeholder={
            Array.isArray(given)
              ? `A table of ${given.length} rows. Paste or drop another to replace it.`
              : "In place of a shape, paste two columns here, angle and lift, or drop a CSV file."
          }
          onPaste={onPaste}
          onDrop={onDrop}
          onChange={({ currentTarget }) => {
            if (currentTarget.value.trim()) take(currentTarget.value, "Typed text");
          }}
        />
        {given !== undefined && <RemoveButton what="the lift table" onClick={() => set(path, undefined)} />}
      </Row>
      <input
        ref={chooser}
        type="file"
        accept=".csv,.tsv,.txt"
        hidden
        onChange={({ currentTarget }) => {
          takeFile(currentTarget.files?.[0]);
          currentTarget.value = "";
        }}
      />
      {remark?.text && (
        <p class={remark.isError ? "problem" : "note"} role="alert">
          {remark.text}
        </p>
      )}
    </>
  );
}
