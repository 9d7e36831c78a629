import type { jobs } from "./jobs";

type Jobs = typeof jobs;

export type JobName = keyof Jobs;
export type InputOf<N extends JobName> = Parameters<Jobs[N]>[0];
export type OutputOf<N extends JobName> = Awaited<ReturnType<Jobs[N]>>;

/** How far a job has come, from 0 to 1, and what it has so far if that is worth showing. */
export interface Progress<T = unknown> {
  share: number;
  soFar?: T;
}

export type Report<T = never> = (progress: Progress<T>) => void;

export interface Request {
  name: JobName;
  input: unknown;
}

export type Reply = { progress: Progress } | { output: unknown } | { error: string };

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
