import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";

/** The first few of many items, and the line under them that shows more. `total` counts those that were not sent too. */
export function useFirstOf<T>(
  items: readonly T[],
  what: string,
  { total = items.length, step = 20 } = {},
): [T[], JSX.Element | null] {
  const [count, setCount] = useState(step);
  const shown = useMemo(() => items.slice(0, count), [items, count]);
  const isAll = shown.length === items.length;
  if (total <= step) return [shown, null];
  return [
    shown,
    <p key="more" class="stock-more">
      <span aria-live="polite">
        {shown.length} of {total} {what} are shown
        {isAll && total > shown.length && ", which is the most that this page can show"}.
      </span>
      <button type="button" disabled={isAll} onClick={() => setCount(count + step)}>
        Show more<span class="unseen"> {what}</span>
      </button>
    </p>,
  ];
}
