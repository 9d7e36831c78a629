import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { findOptimizer, type Optimizer } from "@springwright/optimizers";
import { UsageError } from "../errors";

const isPath = (choice: string): boolean => /[\\/]|\.[cm]?[jt]s$/.test(choice);

/** A built-in optimizer by its name, or the default export of a module by its path. */
export async function loadOptimizer(choice: string): Promise<Optimizer> {
  if (!isPath(choice)) return findOptimizer(choice.toLowerCase());
  if (!statSync(choice, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`Cannot load the optimizer ${choice}: there is no such file. Check the name.`);
  try {
    const { default: exported } = await import(pathToFileURL(choice).href);
    if (exported === undefined) throw new Error("It has no default export. Write: export default { name, *search }.");
    return findOptimizer(exported);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    throw new UsageError(`Cannot load the optimizer ${choice}: ${message}`);
  }
}
