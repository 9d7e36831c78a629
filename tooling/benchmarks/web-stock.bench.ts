// The Stock view in Chromium: the longest time that the page is blocked while a worker searches a long list.
import type { Page } from "playwright-core";
import { chromiumPath, openSite, type Site } from "../../apps/demo/test/site";
import { type Benchmark, type Row, showTime } from "./measure";
import { catalogue } from "./stock-list.bench";

const PLOT = ".stock[data-current=true] .picture svg";

/** Four in five of the listed springs meet it, which is the hard case. */
const REQUIREMENT = "material: DH\nforces: [10, 20]\nstroke: {min: 0.1, max: 50}";

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** The thread's own CPU time, in µs. */
  tdur?: number;
  args?: { name?: string };
}

/** In CPU time, since the worker and the page may have to share a core. */
function longestTask(trace: Buffer): number {
  const events: TraceEvent[] = JSON.parse(String(trace)).traceEvents;
  const pages = new Set(
    events.filter(({ args }) => args?.name === "CrRendererMain").map(({ pid, tid }) => `${pid} ${tid}`),
  );
  const tasks = events.filter(({ name, pid, tid }) => name.endsWith("RunTask") && pages.has(`${pid} ${tid}`));
  if (!tasks.some(({ tdur }) => tdur)) throw new Error("The trace holds no task of the page.");
  return tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000;
}

async function timed(page: Page, action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  await page.locator(PLOT).waitFor();
  return performance.now() - start;
}

/** Opens a list, edits the requirement, and then looks for stand-ins. */
async function session({ browser, url }: Site, rows: number): Promise<{ longest: number; times: number[] }> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
  const button = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();
  const open = (label: string, name: string, buffer: Buffer): Promise<void> =>
    page.getByLabel(label).first().setInputFiles({ name, mimeType: "text/plain", buffer });
  await page.goto(url);
  await open("File to open", "loose.yaml", Buffer.from(REQUIREMENT));
  await page.locator(".notice").waitFor();
  await button("Stock");
  // The driver builds the file on the page's thread, so the list is handed over before the trace starts.
  const file = await page.evaluateHandle((text) => new File([text], "list.csv"), catalogue(rows));
  const drop = (list: File): void => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(list);
    document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  };
  await page.getByRole("region", { name: "Choose a list" }).waitFor();
  await browser.startTracing(page, { categories: ["toplevel"] });
  const times = [
    await timed(page, () => file.evaluate(drop)),
    await timed(page, () => page.locator('[name="forces[1]"]').fill("21")),
    await timed(page, () => button("Replace a spring")),
  ];
  const longest = longestTask(await browser.stopTracing());
  await page.close();
  return { longest, times };
}

const benchmark: Benchmark = async (): Promise<Row[]> => {
  if (!chromiumPath) return [{ what: "The Stock view", measured: "skipped: no Chromium", baseline: "", target: "" }];
  const site = await openSite();
  try {
    const [short, long] = [await session(site, 1000), await session(site, 100_000)];
    return [
      {
        what: "Longest task on the page's thread, with 100,000 rows (CPU time)",
        measured: showTime(long.longest),
        baseline: `${showTime(short.longest)} with 1,000 rows`,
        target: "under 100 ms",
        met: long.longest < 100,
      },
      {
        what: "To the matches among 100,000 rows: after the drop, after an edit, and for stand-ins",
        measured: long.times.map(showTime).join(", "),
        baseline: `${short.times.map(showTime).join(", ")} with 1,000 rows`,
        target: "",
      },
    ];
  } finally {
    await site.close();
  }
};

export default benchmark;
