import type { JSX } from "preact";
import type { Job } from "../work/use-job";
import { useLasting } from "./lasting";

/** A placeholder while something loads, or the reason why it did not load. */
export const Pending = ({ error }: { error?: string }): JSX.Element => (
  <p class="pending" role={error ? "alert" : undefined}>
    {error ?? "Working…"}
  </p>
);

/** A job's progress with a way to cancel it, or why it stopped with a way to run it again. */
export function JobStatus({ job, activity }: { job: Job<unknown>; activity: string }): JSX.Element | null {
  const isWorking = job.status === "working";
  const isSlow = useLasting(isWorking);
  if (job.status === "done" || (isWorking && !isSlow && job.value !== undefined)) return null;
  return (
    <div class="status-anchor" data-floating={isWorking && job.value !== undefined && job.soFar === undefined}>
      <div class={job.error ? "status error" : "status"}>
        <p role={job.error ? "alert" : undefined}>{isWorking ? `${activity}…` : (job.error ?? "Cancelled.")}</p>
        {isWorking && <progress key={!job.share} aria-label={activity} value={job.share || undefined} />}
        {isWorking && job.share ? <span aria-hidden="true">{Math.floor(100 * job.share)}%</span> : null}
        <button type="button" onClick={isWorking ? job.cancel : job.retry}>
          {isWorking ? "Cancel" : "Run again"}
        </button>
      </div>
    </div>
  );
}
