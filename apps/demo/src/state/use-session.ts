import type { Fields } from "@springwright/formats";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { decodeLink } from "./link";
import { draftKey, type Page, type Place, pageOf, type Session, withPage } from "./session";
import { remember } from "./storage";

export interface Notice {
  text: string;
  isError?: boolean;
  /** Stays on screen as an error does. */
  stays?: boolean;
  /** Offers the way back to the page that was replaced. */
  canUndo?: boolean;
  /** Something that the user may want next. It is removed with the notice, at the next change of the page. */
  action?: { label: string; run: () => void };
}

export interface Controls {
  page: Page;
  /** The page as it is now, for work that ends after the user has typed on. */
  latest: () => Page;
  /** The form of another view, for the present type. */
  fieldsIn: (view: Place["view"]) => Fields | undefined;
  /** A small change, which adds no step to the browser's history. */
  edit: (change: Partial<Page>) => void;
  go: (place: Partial<Place>) => void;
  /** Puts other content in a form. Back, or the notice's Undo, brings the old content back. */
  replace: (change: Partial<Page>, text: string) => void;
  notice?: Notice;
  notify: (notice?: Notice) => void;
}

function followLink(session: Session): [Session, Notice?] {
  if (location.hash === "") return [session];
  const page = decodeLink(location.hash);
  return typeof page === "string" ? [session, { text: page, isError: true }] : [withPage(session, page)];
}

export function useSession(initial: Session): Controls {
  const [[session, notice], setState] = useState(() => followLink(initial));
  const current = useRef(session);
  const latest = (): Page => pageOf(current.current);
  const commit = (next: Session, history: "pushState" | "replaceState", nextNotice?: Notice): void => {
    current.current = next;
    remember(pageOf(next), history);
    setState([next, nextNotice]);
  };

  useLayoutEffect(() => {
    remember(latest(), "replaceState");
    const onAddress = (): void => {
      const [next, problem] = followLink(current.current);
      commit(next, "replaceState", problem);
    };
    addEventListener("popstate", onAddress);
    return () => removeEventListener("popstate", onAddress);
  }, []);

  const go = (place: Partial<Place>): void => commit({ ...current.current, ...place }, "pushState");
  return {
    page: pageOf(session),
    latest,
    fieldsIn: (view) => session.drafts[draftKey({ ...session, view })]?.fields,
    edit: (change) => commit(withPage(current.current, { ...latest(), ...change }), "replaceState"),
    go,
    replace(change, text) {
      const { view = latest().view, type = latest().type } = change;
      // The draft about to be lost may be another view's: it needs a step in the history too.
      if (view !== latest().view || type !== latest().type) go({ view, type });
      const page = { ...latest(), chosen: undefined, ...change };
      commit(withPage(current.current, page), "pushState", { text, canUndo: true });
    },
    notice,
    notify: (next) => setState([current.current, next]),
  };
}
