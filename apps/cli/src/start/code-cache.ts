// Loads the quick bundle with the bytecode that the build has saved. Another version of Node ignores that, and compiles it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Run = (args: readonly string[]) => Promise<void>;

const filename = join(__dirname, "quick-design.js");
const cacheFile = join(__dirname, "quick-design.cache");

/** Rewrites the bundle as one function in ASCII, which Node holds in half the memory and need not copy. */
export function prepareQuickDesign(): void {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = readFileSync(filename, "utf8").replace(/[\u0080-\uffff]/g, escaped);
  writeFileSync(filename, `(function (require, module) {${code}\n})`);
}

/** The option parser asks for this module, to start other programs. We start none, and it is slow to load. */
const requireNeeded = (name: string): unknown => (name.endsWith("child_process") ? {} : require(name));

export function loadQuickDesign(): { run: Run; saveCache: () => void } {
  const script = new Script(readFileSync(filename, "latin1"), {
    filename,
    cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
  });
  const bundle = { exports: {} as { run: Run } };
  script.runInThisContext()(requireNeeded, bundle);
  return { run: bundle.exports.run, saveCache: () => writeFileSync(cacheFile, script.createCachedData()) };
}
