import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Controls } from "../state/use-session";

/** How long an ordinary notice stays, in ms. An error stays until it is dismissed or the input changes. */
const SHOWN_FOR = 8000;

export function NoticeBar({ controls: { notice, notify } }: { controls: Controls }): JSX.Element {
  useEffect(() => {
    const timer = notice && !notice.isError && !notice.stays ? setTimeout(() => notify(), SHOWN_FOR) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div aria-live="polite">
      {notice && (
        <div class={notice.isError ? "notice error" : "notice"} role={notice.isError ? "alert" : undefined}>
          <p>{notice.text}</p>
          {notice.action && (
            <button type="button" onClick={notice.action.run}>
              {notice.action.label}
            </button>
          )}
          {notice.canUndo && (
            <button type="button" onClick={() => history.back()}>
              Undo
            </button>
          )}
          <button type="button" aria-label="Dismiss" onClick={() => notify()}>
            ×
          </button>
        </div>
      )}
    </div>
  );
}
