import type * as Report from "@springwright/report";
import type { JSX } from "preact";
import type { Job } from "../work/use-job";
import { lazyModule } from "./lazy-module";
import { Picture } from "./picture";

const useReport = lazyModule(() => import("@springwright/report"));

interface Props<T> {
  data: T | null | undefined;
  draw: (report: typeof Report, data: T, width: number) => string;
  /** What else the chart depends on. */
  inputs?: unknown[];
  /** The job that the data comes from, if it has its own. */
  job?: Job<unknown>;
  onPick?: (index: number) => void;
}

export function Chart<T>({ data, draw, inputs = [], job, onPick }: Props<T>): JSX.Element {
  const { module: report, error } = useReport();
  return (
    <Picture
      draw={report && data ? (width) => draw(report, data, width) : undefined}
      inputs={[data, ...inputs]}
      error={error ?? job?.error}
      isStale={job?.status === "working"}
      onPick={onPick}
    />
  );
}
