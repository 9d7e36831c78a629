// The built web app in Chromium: what it must fetch before its first result, and how soon it answers an edit.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readRequirement } from "@springwright/formats";
import { design } from "@springwright/problems";
import type { Page } from "playwright-core";
import { appFolder, chromiumPath, openSite, type Site } from "../../apps/demo/test/site";
import { type Benchmark, median, medianTime, type Row, showTime } from "./measure";

const EDITS = 30;
const RESULT = ".answer[data-current=true] h2";

const gzipped = (files: Iterable<string>): number =>
  [...files].reduce((total, file) => total + gzipSync(readFileSync(join(appFolder, "dist", file))).length, 0);

const showSize = (bytes: number): string => `${(bytes / 1000).toFixed(0)} kB`;

/**
 * Blocks the 3D view, the drawing and the charts. The first result must appear without them, and every other file
 * counts.
 */
async function firstLoad({ browser, url }: Site): Promise<Row> {
  const context = await browser.newContext();
  const files = new Set<string>();
  const page = await context.newPage();
  await context.route("**/*", async (route) => {
    const file = route.request().url().slice(url.length) || "index.html";
    if (/^assets\/(stage|mesh|drawing|src)-/.test(file)) return;
    files.add(file);
    await route.continue();
  });
  await page.goto(url, { waitUntil: "commit" });
  await page.locator(RESULT).waitFor();
  await context.close();
  if (![...files].some((file) => file.includes("worker"))) throw new Error("The worker's download was not counted.");
  const size = gzipped(files);
  return {
    what: `First load, gzipped: ${files.size} files, with the worker`,
    measured: showSize(size),
    baseline: "",
    target: "under 200 kB",
    met: size < 200_000,
  };
}

/** From the input event to the frame that shows the new result, by the page's own clock. */
const timeEdit = (page: Page, force: string): Promise<number> =>
  page.evaluate(
    ([value, result]) =>
      new Promise<number>((resolve) => {
        const input = document.querySelector('[name="forces[1]"]') as HTMLInputElement;
        // For production, two forces may give the same spring, so the text need not change.
        let wasStale = false;
        const start = performance.now();
        new MutationObserver((_, watcher) => {
          const isCurrent = document.querySelector(result) !== null;
          wasStale ||= !isCurrent;
          if (!wasStale || !isCurrent) return;
          watcher.disconnect();
          requestAnimationFrame(() => resolve(performance.now() - start));
        }).observe(document.body, { subtree: true, attributes: true, characterData: true });
        input.value = value;
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }),
    [force, RESULT],
  );

async function edits({ browser, url }: Site): Promise<Row> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(url);
  await page.locator("canvas[data-drawn=true], .picture svg").first().waitFor();
  const times: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    // A typist's pace.
    await page.waitForTimeout(200);
    times.push(await timeEdit(page, String(600 + 2 * edit)));
  }
  await page.close();
  const { requirement } = readRequirement(readFileSync(join(appFolder, "../../examples/valve-spring.yaml")));
  const searchAlone = medianTime(() => design(requirement, { alternatives: Infinity }), EDITS);
  return {
    what: `Edit to result, valve spring with the 3D view on: median of ${EDITS}`,
    measured: `${showTime(median(times))} (slowest ${showTime(Math.max(...times))})`,
    baseline: `${showTime(searchAlone)} for the search alone, in Node`,
    target: "100 ms",
    met: median(times) <= 100,
  };
}

const benchmark: Benchmark = async () => {
  if (!chromiumPath) return [{ what: "The web app", measured: "skipped: no Chromium", baseline: "", target: "" }];
  const site = await openSite();
  try {
    return [await firstLoad(site), await edits(site)];
  } finally {
    await site.close();
  }
};

export default benchmark;
