import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  headings: ComponentChildren[];
  rows: ComponentChildren[][];
  /** The columns that hold words; the first always does. */
  wordColumns?: number[];
  /** The headings as plain text. With them, a narrow table shows each row as a block, and need not scroll. */
  cellLabels?: string[];
  /** Makes the rows a choice, by click or by arrow keys. */
  choice?: { index: number; onPick: (index: number) => void };
}

/** A table of figures, which scrolls within its own box where it does not fit. */
export function Table({ label, headings, rows, wordColumns = [], cellLabels, choice }: Props): JSX.Element {
  const group = useId();
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const frame = box.current as HTMLElement;
    const row = frame.querySelector<HTMLElement>("tr.chosen");
    const offset = (row?.offsetTop ?? 0) - frame.scrollTop;
    if (row && (offset < row.offsetHeight || offset > frame.clientHeight - row.offsetHeight))
      frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
  }, [choice?.index]);
  // The keyboard must reach a table that scrolls.
  const [scrolls, setScrolls] = useState(false);
  useEffect(() => {
    const frame = box.current as HTMLElement;
    const watcher = new ResizeObserver(() =>
      setScrolls(frame.scrollWidth > frame.clientWidth || frame.scrollHeight > frame.clientHeight),
    );
    for (const part of [frame, ...frame.children]) watcher.observe(part);
    return () => watcher.disconnect();
  }, []);
  const classOf = (column: number): string | undefined => (wordColumns.includes(column) ? "words" : undefined);

  return (
    <section
      ref={box}
      class={choice ? "table choices" : "table"}
      aria-label={`${label} table`}
      tabIndex={scrolls && !choice ? 0 : undefined}
    >
      <table class={cellLabels && "blocks"}>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} scope="col" class={classOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([first, ...cells], row) => (
            <tr key={row} class={row === choice?.index ? "chosen" : undefined} onClick={() => choice?.onPick(row)}>
              <th scope="row">
                {choice ? (
                  <label>
                    <input type="radio" name={group} checked={row === choice.index} />
                    {first}
                  </label>
                ) : (
                  first
                )}
              </th>
              {cells.map((cell, column) => (
                <td key={column} class={classOf(column + 1)} data-label={cellLabels?.[column + 1]}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export const Heading = ({ label, unit }: { label: string; unit?: string }): JSX.Element => (
  <>
    {label} {unit && <small>{unit}</small>}
  </>
);
