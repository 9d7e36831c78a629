// The last step of the build. A function is compiled when it first runs, so the cache is saved after some designs.
import { loadQuickDesign, prepareQuickDesign } from "./code-cache";

async function fillCache(files: readonly string[]): Promise<void> {
  prepareQuickDesign();
  const { run, saveCache } = loadQuickDesign();
  for (const file of files) for (const flags of [[], ["--json"]]) await run(["design", file, ...flags]);
  saveCache();
}

void fillCache(process.argv.slice(2));
