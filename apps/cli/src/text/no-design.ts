import { formatMessage, noDesignJson, type UnitSystem } from "@springwright/formats";
import type { NoDesign } from "@springwright/problems";
import { EXIT_FAILED } from "../errors";
import { paint, print, printJson, wrap } from "../terminal";

/** Says why no spring exists, and sets the exit code. */
export function printNoDesign(
  result: NoDesign,
  units: UnitSystem,
  json?: boolean,
  heading = "No spring meets this requirement. These conflict:",
): void {
  process.exitCode = EXIT_FAILED;
  if (json) printJson(noDesignJson(result));
  else
    print([
      paint("red", heading),
      ...result.conflicts.flatMap(({ message }) => wrap(`- ${formatMessage(message, units)}`, "  ")),
    ]);
}
