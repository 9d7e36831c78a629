import { checks } from "./conformance/checks";
import type { Optimizer } from "./core/optimizer";
import { findOptimizer } from "./registry";

/** One thing that every optimizer must do. */
export interface ConformanceCheck {
  name: string;
  /** Throws an error that says what went wrong. */
  run: () => void;
}

/** The conformance suite for an optimizer, as functions for any test runner: `test(check.name, check.run)`. */
export function conformanceChecks(choice: string | Optimizer): ConformanceCheck[] {
  const optimizer = findOptimizer(choice);
  return Object.entries(checks).map(([name, check]) => ({ name, run: (): void => check(optimizer) }));
}
