// A share link is `#v1.<the page as JSON, in base64url>.<checksum>`. Links that were shared must keep opening.
import { fileLimits } from "@springwright/formats";
import { isMap } from "@springwright/formats/internal";
import { type Page, springTypes, tabs, views } from "./session";

const VERSION = 1;

/** FNV-1a. Without it, one wrong character could open a different spring that looks right. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function encodeLink(page: Page): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(page)), (byte) => String.fromCharCode(byte));
  const body = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#v${VERSION}.${body}.${checksum(body)}`;
}

const isField = (value: unknown, depth = 0): boolean =>
  typeof value === "string" ||
  (typeof value === "object" &&
    value !== null &&
    depth < fileLimits.nesting &&
    Object.values(value).every((item) => isField(item, depth + 1)));

function parsePage(body: string): Page | undefined {
  try {
    const bytes = Uint8Array.from(atob(body.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
    const { view, type, tab, fields, chosen, stock } = JSON.parse(new TextDecoder().decode(bytes));
    const isPlace = Object.hasOwn(views, view) && Object.hasOwn(springTypes, type) && Object.hasOwn(tabs, tab);
    if (!isPlace || !isMap(fields) || !isField(fields)) return undefined;
    const hasStock = isMap(stock) && isField(stock, fileLimits.nesting - 1);
    return { view, type, tab, fields, ...(typeof chosen === "string" && { chosen }), ...(hasStock && { stock }) };
  } catch {
    return undefined;
  }
}

/** The page in a link, or what is wrong with the link. */
export function decodeLink(hash: string): Page | string {
  const [, version, body, sum] = /^#v(\d+)\.([\w-]*)\.?(\w*)/.exec(hash) ?? [];
  if (Number(version) > VERSION) return "This link was made by a newer Springwright. Update this one to open it.";
  const page = Number(version) === VERSION && sum === checksum(body) && parsePage(body);
  return page || "This link is damaged, perhaps cut short, and was not opened. Ask for the whole link again.";
}
