/** Markup that is already safe. A plain string is always text, and is escaped wherever it goes. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | false | null | undefined | readonly Content[];

export type Attributes = Record<string, string | number | false | undefined>;

/** The characters that XML forbids, and those that reverse the direction of text. */
const unprintable = /[^\P{Cc}\n]|[\p{Cs}\uFFFE\uFFFF\u202A-\u202E\u2066-\u2069]/gu;

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const printable = (text: string): string => text.replace(unprintable, " ");

const escaped = (text: string): string => printable(text).replace(/[&<>"]/g, (sign) => entities[sign]);

/** A coordinate, to a hundredth of a pixel. */
export const short = (value: number): number => Math.round(100 * value) / 100;

export function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return escaped(content);
  return content ? content.map(sourceOf).join("") : "";
}

function sourceOfTag(name: string, attributes: Attributes, children: readonly Content[]): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false
      ? ""
      : ` ${key}="${typeof value === "number" ? short(value) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}>${sourceOf(children)}</${name}>`;
}

/** An element that is valid as HTML and as XML. It keeps its parts unrounded, for a writer of another format. */
export class Tag extends Markup {
  constructor(
    readonly name: string,
    readonly attributes: Attributes,
    readonly children: readonly Content[],
  ) {
    super(sourceOfTag(name, attributes, children));
  }
}

export const tag = (name: string, attributes: Attributes = {}, ...children: Content[]): Markup =>
  new Tag(name, attributes, children);
