import { CommanderError } from "commander";

/** A check fails, no design exists, or the spring has buckled. */
export const EXIT_FAILED = 1;

export const EXIT_BAD_INPUT = 2;

/** A mistake on the command line, or with a file's name. Its message is for the user. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** The errors that are about the input. They are known by name, so that no package must be loaded to report one. */
const aboutInput = new Set([
  "UsageError",
  "FileError",
  "InvalidSpringError",
  "DynamicsError",
  "StepUnavailableError",
  "OptimizationError",
]);

/** Reports an error, never as a stack trace, and gives the exit code. */
export function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  console.error(aboutInput.has(name) ? message : `Springwright could not finish: ${message}`);
  return EXIT_BAD_INPUT;
}
