import { type Content, Markup, sourceOf, tag } from "../markup";
import { HALF_WIDTH, PAGE_WIDTH, style } from "./style";

/** Rows of text under headings. Columns of figures are set to the right. */
export interface Table {
  /** Left out for a list of names and values. */
  headings?: readonly string[];
  rows: readonly (readonly string[])[];
  /** Rows that stand out, by index. Say why in the row too, since print may have no colour. */
  emphasis?: Readonly<Record<number, "strong" | "bad" | undefined>>;
}

/** A part of a page. What it has is shown in this order; all but `chart` is plain text. */
export interface Block {
  /** A heading over this block and those after it. */
  chapter?: string;
  heading?: string;
  text?: string;
  table?: Table;
  /** Draws SVG at the width that the page has for it. The SVG goes in as it is. */
  chart?: (width: number) => string;
  list?: readonly string[];
  code?: string;
  caption?: string;
}

/** A report. Blocks in an inner list stand side by side, in two columns; a list of blocks inside that is one column. */
export interface Page {
  title: string;
  subtitle?: string;
  /** The outcome, set apart under the title. */
  verdict?: { ok: boolean; text: string };
  /** What the reader must know besides. It stands with the verdict, which is then not green. */
  caution?: string;
  /** Blocks that fill the first printed page with the title. A chart among them shrinks until they fit. */
  firstPage?: Page["blocks"];
  blocks: readonly (Block | readonly (Block | readonly Block[])[])[];
  /** Blocks that begin on a new printed page, after the others. */
  appendix?: Page["blocks"];
  /** Of the program that made it. */
  version?: string;
}

const isFigure = (cell: string): boolean =>
  /^([≥≤=<>+−-]? ?\d|[–-]?$|infinite|does not buckle|(over|under) \d)/.test(cell) && cell.length < 30;

function tableOf({ headings, rows, emphasis = {} }: Table): Content {
  const count = headings?.length ?? 2;
  const isNumeric = Array.from({ length: count }, (_, column) =>
    headings ? rows.every((row) => isFigure(row[column] ?? "")) : column > 0,
  );
  const classOf = (cell: string, column: number): string | false =>
    /\S{30}/.test(cell) || (!headings && cell.length > 30) ? "long" : isNumeric[column] && "number";
  const head = headings?.map((text, column) => tag("th", { scope: "col", class: isNumeric[column] && "number" }, text));
  const body = rows.map((row, index) =>
    tag(
      "tr",
      { class: emphasis[index] },
      row.map((cell, column) => tag("td", { class: classOf(cell, column) }, cell)),
    ),
  );
  const table = tag(
    "table",
    { class: count > 8 && "dense" },
    head && tag("thead", {}, tag("tr", {}, head)),
    tag("tbody", {}, body),
  );
  return tag("div", { class: "scroll" }, table);
}

/** A longer table may run over the end of a page. */
const MOST_ROWS_KEPT_WHOLE = 14;

function sectionOf({ chapter, heading, text, table, chart, list, code, caption }: Block, width: number): Content {
  const rows = (table?.rows.length ?? 0) + 2 * (list?.length ?? 0);
  return tag(
    "section",
    { class: chapter ? "opening" : rows <= MOST_ROWS_KEPT_WHOLE && (chart ? "whole chart" : "whole") },
    chapter && tag("h2", { class: "chapter" }, chapter),
    heading && tag("h2", {}, heading),
    text && tag("p", {}, text),
    table && tableOf(table),
    chart && new Markup(chart(width)),
    list &&
      tag(
        "ul",
        {},
        list.map((item) => tag("li", {}, item)),
      ),
    code && tag("pre", {}, code),
    caption && tag("p", { class: "caption" }, caption),
  );
}

function partOf(part: Page["blocks"][number]): Content {
  if (!Array.isArray(part)) return sectionOf(part as Block, PAGE_WIDTH);
  if (part.length === 1 && !Array.isArray(part[0])) return partOf(part[0]);
  const columns = part.map((column: Block | Block[]) =>
    tag(
      "div",
      {},
      [column].flat().map((block) => sectionOf(block, HALF_WIDTH)),
    ),
  );
  return columns.length > 0 && tag("div", { class: "row" }, columns);
}

const partsOf = (blocks: Page["blocks"]): Content => blocks.map((part) => ["\n", partOf(part)]);

function verdictBox({ verdict, caution }: Page): Content {
  if (!verdict && !caution) return null;
  const tone = verdict?.ok === false ? " bad" : caution ? " qualified" : "";
  return tag(
    "p",
    { class: `verdict${tone}` },
    verdict?.text,
    caution && [" ", tag("span", { class: "caution" }, caution)],
  );
}

const HEAD = `<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<style>${style}</style>`;

/** A page of text, tables and charts as one HTML file that needs nothing else, and prints on A4 and Letter. */
export function reportPage(page: Page): string {
  const { title, subtitle, firstPage, blocks, appendix, version } = page;
  const opening = [
    tag(
      "header",
      {},
      tag("h1", {}, title),
      tag("p", {}, tag("span", {}, subtitle), " ", tag("span", {}, `Springwright ${version ?? ""}`.trim())),
    ),
    verdictBox(page),
  ];
  const body = tag(
    "main",
    {},
    firstPage ? tag("div", { class: "first-page" }, opening, partsOf(firstPage)) : opening,
    partsOf(blocks),
    appendix && tag("div", { class: "appendix" }, partsOf(appendix)),
  );
  const head = tag("head", {}, new Markup(HEAD), tag("title", {}, title));
  return `<!doctype html>\n${sourceOf(tag("html", { lang: "en" }, head, "\n", tag("body", {}, body)))}\n`;
}
