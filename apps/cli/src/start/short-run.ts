// Node's engine is set up for programs that run for long. A design is over before that pays off.
import { setFlagsFromString } from "node:v8";

/** Optimize only code that stays busy, and reuse one small area for short-lived objects. */
const SHORT_RUN_FLAGS = "--ticks-before-optimization=30 --semi-space-growth-factor=1 --no-parallel-scavenge";

/** Call this after loading: saved bytecode, Node's own too, is valid only for the flags that it was saved with. */
export function prepareForShortRun(): void {
  // The flags belong to the engine of Node 20. Another engine would print an error for one that it does not know.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString(SHORT_RUN_FLAGS);
  // When all is written, Node need not free its memory piece by piece.
  process.once("beforeExit", () => process.exit());
}
