import { FONT, INK, MUTED } from "../svg";

/** The width of the text in pixels, which fits inside the margins of A4 and of Letter. */
export const PAGE_WIDTH = 684;
export const HALF_WIDTH = 332;

/** The same for the height. Letter is the shorter of the two. */
const PAGE_HEIGHT = 944;

export const style = `
@page { margin: 13mm 14mm 15mm; @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt ${FONT}; color: ${MUTED}; } }
* { box-sizing: border-box; }
html { color-scheme: light; background: #fff; color: ${INK}; font: 12px/1.35 ${FONT}; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { max-width: ${PAGE_WIDTH + 32}px; margin: 0 auto; padding: 28px 16px; overflow-wrap: anywhere; }
header { border-bottom: 2px solid; padding-bottom: 6px; }
h1 { font-size: 21px; line-height: 1.2; margin: 0 0 3px; }
h2 { font-size: 14px; margin: 12px 0 3px; break-after: avoid; }
h2.chapter { font-size: 17px; margin-top: 26px; border-bottom: 1px solid; }
p, ul { margin: 4px 0; }
ul { padding-left: 18px; }
header p { display: flex; flex-wrap: wrap; justify-content: space-between; column-gap: 16px; margin: 0; }
header p, .caption { color: ${MUTED}; }
section { min-width: 0; }
.whole, .opening, tr, li { break-inside: avoid; }
.opening { break-after: avoid; }
.caption { break-before: avoid; }
.row { display: grid; grid-template-columns: 1fr 1fr; column-gap: ${PAGE_WIDTH - 2 * HALF_WIDTH}px; }
svg { display: block; max-width: 100%; height: auto; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: 1.5px 6px; text-align: left; vertical-align: top; border-bottom: 1px solid #dfe3e8; }
th { border-bottom-color: ${INK}; vertical-align: bottom; }
tr > :first-child { padding-left: 0; }
tr > :last-child { padding-right: 0; }
.number { text-align: right; }
.number + :not(.number) { padding-left: 14px; }
td.number { white-space: nowrap; }
td.long { overflow-wrap: anywhere; }
.dense { font-size: 10.5px; }
.dense th, .dense td { padding-inline: 3px; }
.strong { font-weight: 700; }
.bad { color: #a82a08; font-weight: 700; }
.verdict { margin: 8px 0 0; padding: 5px 10px; border-left: 4px solid #00795c; background: #e9f5ef; font-weight: 700; }
.verdict.bad { border-color: currentColor; background: #fbece7; }
.verdict.qualified { border-color: #9a6700; background: #fdf4dc; }
.caution { font-weight: 400; }
.first-page h2 { margin-top: 8px; }
.first-page table, .first-page ul { font-size: 11px; }
.first-page td:not(.number) { white-space: pre-line; }
.first-page tr td:first-child { white-space: nowrap; }
.first-page td.long { text-align: right; }
.first-page svg { margin: 0 auto; }
.first-page + section h2.chapter { margin-top: 0; }
@media screen { .first-page { margin-bottom: 36px; } }
pre { margin: 0; padding: 6px 8px; background: #f3f5f7; white-space: pre-wrap; font: 10.5px/1.35 Menlo, Consolas, "Liberation Mono", monospace; }
@media screen and (max-width: 620px) { .row { display: block; } }
@media print {
  body { max-width: ${PAGE_WIDTH}px; padding: 0; }
  .scroll { overflow: visible; }
  .first-page { display: flex; flex-direction: column; max-height: ${PAGE_HEIGHT}px; break-after: page; }
  .first-page > * { flex: none; }
  .first-page > .chart { display: contents; }
  .first-page > .chart svg { flex: 0 1 auto; min-height: 0; }
  .appendix { break-before: page; }
}
`;
