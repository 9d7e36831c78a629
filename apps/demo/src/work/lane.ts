import type { Progress } from "./progress";
import type { InputOf, JobName, OutputOf, Reply, Request } from "./protocol";

/** A cancelled job may run for this many ms before its worker is ended, because a new worker is slow to start. */
const PATIENCE = 400;

interface Task {
  request: Request;
  signal?: AbortSignal;
  hear: (reply: Reply) => void;
}

/** A worker that runs jobs in turn. A cancelled job reports nothing more, and its promise never settles. */
export class Lane {
  private worker?: Worker;
  private readonly waiting: Task[] = [];
  private running?: { task: Task; since: number };

  run<N extends JobName>(
    name: N,
    input: InputOf<N>,
    { signal, onProgress }: { signal?: AbortSignal; onProgress?: (progress: Progress<OutputOf<N>>) => void } = {},
  ): Promise<OutputOf<N>> {
    return new Promise((resolve, reject) => {
      const hear = (reply: Reply): void => {
        if ("progress" in reply) onProgress?.(reply.progress as Progress<OutputOf<N>>);
        else if ("error" in reply) reject(new Error(reply.error));
        else resolve(reply.output as OutputOf<N>);
      };
      const task = { request: { name, input }, signal, hear };
      signal?.addEventListener("abort", () => this.abandon(task));
      this.waiting.push(task);
      this.advance();
    });
  }

  private advance(): void {
    while (!this.running && this.waiting.length > 0) {
      const task = this.waiting.shift() as Task;
      if (task.signal?.aborted) continue;
      this.running = { task, since: performance.now() };
      this.worker ??= this.spawn();
      this.worker.postMessage(task.request);
    }
  }

  private spawn(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = () => {
      this.dismiss();
      this.receive({ error: "The calculation could not start. Reload the page; your input is kept." });
    };
    return worker;
  }

  private dismiss(): void {
    if (!this.worker) return;
    this.worker.onmessage = null;
    this.worker.onerror = null;
    this.worker.terminate();
    this.worker = undefined;
  }

  private receive(reply: Reply): void {
    const task = this.running?.task;
    if (!task?.signal?.aborted) task?.hear(reply);
    if ("progress" in reply) return;
    this.running = undefined;
    this.advance();
  }

  private abandon(task: Task): void {
    if (this.running?.task !== task) return;
    const stop = (): void => {
      if (this.running?.task !== task) return;
      this.dismiss();
      this.receive({ error: "Cancelled." });
    };
    setTimeout(stop, this.running.since + PATIENCE - performance.now());
  }
}

/** Separate workers, so that a slow chart does not delay a design, and a slow design does not delay saving. */
export const lanes = { solve: new Lane(), detail: new Lane(), files: new Lane(), cad: new Lane() };
