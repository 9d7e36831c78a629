// Runs every *.bench.ts file in this folder, or those named: `npm run bench -- design dynamics`.
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import type { Benchmark } from "./measure";

const suffix = ".bench.ts";
const available = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(suffix))
  .map((file) => file.slice(0, -suffix.length));
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !available.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is named ${unknown.join(", ")}. Choose from ${available.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of asked.length > 0 ? asked : available) {
  const benchmark: Benchmark = (await import(`./${name}${suffix}`)).default;
  const rows = await benchmark();
  console.log(`\n## ${name}\n\n| What | Measured | Baseline | Target | Met |\n|---|---|---|---|---|`);
  for (const { what, measured, baseline, target, met } of rows) {
    console.log(`| ${what} | ${measured} | ${baseline} | ${target} | ${met === undefined ? "" : met ? "yes" : "NO"} |`);
    if (met === false) process.exitCode = 1;
  }
}
