// A checked stock list as JSON, CSV or text, a page of rows at a time.

import {
  assessmentJson,
  csvWriter,
  describeVerdict,
  formatMessage,
  formatQuantity,
  quantityColumns,
  type StockList,
  type StockRow,
} from "@springwright/formats";
import { describeRefusal, labelCells, labelsOf } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import type { AnySpring, Assessment } from "@springwright/problems";
import { descriptions, quantitiesOf, wordIn } from "@springwright/problems/internal";
import type { CheckFlags } from "../flags";
import { type Row, table } from "../text/table";
import { carriedJson } from "./read";

export interface Result {
  row: StockRow<AnySpring>;
  assessment?: Assessment<AnySpring>;
}

export interface ListFormat {
  opening: string;
  page: (results: Iterable<Result>) => string;
  betweenPages: string;
  closing: string;
}

function asJson(list: StockList<AnySpring>): ListFormat {
  const entryOf = ({ row, assessment }: Result): string => {
    const {
      ok = false,
      spring = null,
      checks = [],
      tolerances,
      warnings,
    } = assessment ? assessmentJson({ ...assessment, assumptions: [] }) : {};
    const error = assessment ? undefined : describeRefusal(row);
    const columns = carriedJson(list, row.carried);
    return JSON.stringify({ line: row.line, ok, error, spring, checks, tolerances, warnings, columns });
  };
  return {
    opening: "[\n",
    page: (results) => Array.from(results, entryOf).join(",\n"),
    betweenPages: ",\n",
    closing: "\n]\n",
  };
}

function asCsv({ type, units, dialect, carriedHeadings }: StockList<AnySpring>): ListFormat {
  const { headings, cells } = quantityColumns(quantitiesOf({ type }), units);
  const csv = csvWriter(dialect);
  const lineOf = ({ row, assessment }: Result): string => {
    const { ok = false, checks = [], material, values = {}, warnings } = assessment ?? {};
    const broken = checks.filter((check) => !check.ok).map(({ quantity }) => quantity);
    const failed = broken.length > 0 ? broken.join(" ") : assessment?.impossible?.code;
    const ends = row.spring && wordIn(row.spring, "ends");
    const notes = warnings?.map((warning) => formatMessage(warning, units)).join(" ") ?? describeRefusal(row);
    return csv.line([row.line, ...row.carried, ok, failed, material, ends, ...cells(values), notes]);
  };
  const opening = csv.header(["line", ...carriedHeadings, "ok", "failed", "material", "ends", ...headings, "notes"]);
  return { opening, page: (results) => Array.from(results, lineOf).join(""), betweenPages: "", closing: "" };
}

/** Each page is aligned by itself. */
function asTable(list: StockList<AnySpring>, vibration: boolean): ListFormat {
  const { type, units } = list;
  const { stock, keyDimensions, loading } = descriptions[type];
  const shown: Quantity[] = [stock.size, "outerDiameter", loading.free ?? keyDimensions[2], loading.rate, "mass"];
  if (vibration) shown.push("naturalFrequency");
  const labels = labelsOf(list);
  const headings = ["Line", ...labels.headings, ...shown.map((quantity) => quantities[quantity].label), "Result"];
  const align = `r${"l".repeat(labels.places.length)}${"r".repeat(shown.length)}l`;
  const rowOf = ({ row, assessment }: Result): Row => {
    const verdict = assessment ? (assessment.ok ? "ok" : describeVerdict(assessment)) : "NOT READ";
    const figures = shown.map((quantity) => formatQuantity(quantity, assessment?.values[quantity], units));
    return {
      cells: [String(row.line), ...labelCells(labels, row.carried), ...figures, verdict],
      style: assessment?.ok ? undefined : "red",
    };
  };
  const page = (results: Iterable<Result>): string =>
    `${table(headings, Array.from(results, rowOf), align).join("\n")}\n`;
  return { opening: "", page, betweenPages: "", closing: "" };
}

export function listFormat(
  list: StockList<AnySpring>,
  { json, csv, vibration = false }: Pick<CheckFlags, "json" | "csv" | "vibration">,
): ListFormat {
  if (json) return asJson(list);
  return csv ? asCsv(list) : asTable(list, vibration);
}
