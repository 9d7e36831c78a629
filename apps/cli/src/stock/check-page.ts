// Checks a stock list a page at a time, so that its results are never all in memory.
import { describeProblem, formatMessage, type StockList, type StockListOptions } from "@springwright/formats";
import type { AnySpring } from "@springwright/problems";
import { checkCompleted } from "@springwright/problems/internal";
import type { CheckFlags } from "../flags";
import { listFormat, type Result } from "./check-formats";
import { rowProblemTexts } from "./read";

export interface ListJob extends Pick<CheckFlags, "json" | "csv" | "vibration"> {
  text: string;
  options: StockListOptions & { file: string };
}

export type Tally = Record<"pass" | "fail" | "unread" | "warnings", number>;

export interface Page<Output = string> {
  index: number;
  output: Output;
  /** For stderr, in the order of the rows. */
  notes: { text: string; isWarning: boolean }[];
  tally: Tally;
}

/** Further warnings are counted but not printed. */
export const MOST_WARNINGS = 20;

const ROWS_IN_A_PAGE = 1000;

export const pageCount = ({ rowCount }: StockList<AnySpring>): number => Math.ceil(rowCount / ROWS_IN_A_PAGE);

export const emptyTally = (): Tally => ({ pass: 0, fail: 0, unread: 0, warnings: 0 });

export function checkPage(list: StockList<AnySpring>, job: ListJob, index: number): Page {
  const { file } = job.options;
  const extras = { vibration: job.vibration === true, tolerances: job.json === true };
  const tally = emptyTally();
  const notes: Page["notes"] = [];
  function* results(): Generator<Result> {
    for (const row of list.rows(index * ROWS_IN_A_PAGE, (index + 1) * ROWS_IN_A_PAGE)) {
      const assessment = row.spring && checkCompleted(row.spring, extras);
      if (row.warning) assessment?.warnings.push([row.warning]);
      tally[assessment ? (assessment.ok ? "pass" : "fail") : "unread"]++;
      for (const text of rowProblemTexts(row, file)) notes.push({ text, isWarning: false });
      for (const warning of assessment?.warnings ?? []) {
        if (++tally.warnings > MOST_WARNINGS) continue;
        const message = `warning: ${formatMessage(warning, list.units)}`;
        notes.push({ text: describeProblem(file, { line: row.line, message }), isWarning: true });
      }
      yield { row, assessment };
    }
  }
  return { index, output: listFormat(list, job).page(results()), notes, tally };
}
