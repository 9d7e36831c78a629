import type { JSX } from "preact";

interface Props<K extends string> {
  label: string;
  options: Record<K, string>;
  value: string | undefined;
  onPick: (value: K) => void;
  /** For a press on the button that is pressed already. */
  onKeep?: (value: K) => void;
  look?: "segments" | "tabs";
}

/** A row of buttons, of which one is pressed. */
export function Switch<K extends string>(props: Props<K>): JSX.Element {
  const { label, options, value, onPick, onKeep, look = "segments" } = props;
  return (
    <fieldset class={look} aria-label={label}>
      {(Object.keys(options) as K[]).map((key) => (
        <button
          key={key}
          type="button"
          aria-pressed={key === value}
          onClick={() => (key === value ? onKeep : onPick)?.(key)}
        >
          {options[key]}
        </button>
      ))}
    </fieldset>
  );
}
