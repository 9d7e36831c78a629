import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Lane } from "./lane";
import { type InputOf, type JobName, messageOf, type OutputOf } from "./protocol";

export interface Job<T> {
  /** The last output, which is for the present input only if `status` is `done`. */
  value?: T;
  status: "working" | "done" | "failed" | "cancelled";
  error?: string;
  share?: number;
  /** What the present run has so far. */
  soFar?: T;
  cancel: () => void;
  retry: () => void;
}

/**
 * Whether the job's last verdict on the form still holds. It does until the next run has read its input and reports
 * progress.
 */
export const isVerdictCurrent = ({ status, share }: Job<unknown>): boolean =>
  status === "done" || (status === "working" && share === undefined);

type State<T> = Omit<Job<T>, "cancel" | "retry"> & { run?: AbortController };

/** Runs a job whenever its input changes, after `delay` ms without a change. The run for an older input is cancelled. */
export function useJob<N extends JobName>(
  lane: Lane,
  name: N,
  input: InputOf<N> | undefined,
  delay = 0,
): Job<OutputOf<N>> {
  const [state, setState] = useState<State<OutputOf<N>>>({ status: "working" });
  const [attempt, setAttempt] = useState(0);
  const run = useMemo(() => new AbortController(), [JSON.stringify(input), attempt]);
  const update = (change: State<OutputOf<N>>): void => setState(({ value }) => ({ value, ...change, run }));

  useLayoutEffect(() => {
    if (input === undefined) return undefined;
    const start = (): void => {
      lane
        .run(name, input, { signal: run.signal, onProgress: (progress) => update({ status: "working", ...progress }) })
        .then(
          (value) => update({ status: "done", value }),
          (error) => update({ status: "failed", error: messageOf(error) }),
        );
    };
    if (delay > 0 && state.run) setTimeout(start, delay);
    else start();
    return () => run.abort();
  }, [run]);

  return {
    ...(state.run === run ? state : { value: state.value, status: "working" }),
    cancel() {
      run.abort();
      update({ status: "cancelled", soFar: state.run === run ? state.soFar : undefined });
    },
    retry: () => setAttempt(attempt + 1),
  };
}
