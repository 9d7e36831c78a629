import type { JSX } from "preact";

interface Props<K extends string> {
  label: string;
  options: Record<K, string>;
  value: string | undefined;
  onPick: (value: K) => void;
  look?: "segments" | "tabs";
}

/** A row of buttons, of which one is pressed. */
export function Switch<K extends string>({ label, options, value, onPick, look = "segments" }: Props<K>): JSX.Element {
  return (
    <fieldset class={look} aria-label={label}>
      {(Object.keys(options) as K[]).map((key) => (
        <button key={key} type="button" aria-pressed={key === value} onClick={() => key !== value && onPick(key)}>
          {options[key]}
        </button>
      ))}
    </fieldset>
  );
}
