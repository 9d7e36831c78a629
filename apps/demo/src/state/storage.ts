// The address holds the page on screen; the tab's own storage holds the other drafts, so that a reload loses none.
import { decodeLink, encodeLink } from "./link";
import { draftKey, type Page, type Session, withPage } from "./session";

const PREFIX = "springwright ";

export function remember(page: Page, history: "pushState" | "replaceState"): void {
  const link = encodeLink(page);
  try {
    window.history[history](null, "", link);
    sessionStorage.setItem(PREFIX + draftKey(page), link);
  } catch {
    // Browsers may refuse storage, or limit how often the address changes. The next edit tries again.
  }
}

export function withStoredDrafts(session: Session): Session {
  try {
    const pages = Object.entries(sessionStorage)
      .filter(([key]) => key.startsWith(PREFIX))
      .map(([, link]) => decodeLink(link))
      .filter((page) => typeof page !== "string");
    return { ...session, drafts: pages.reduce(withPage, session).drafts };
  } catch {
    return session;
  }
}
