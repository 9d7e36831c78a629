import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { conformanceChecks } from "../src/conformance";

const guide = readFileSync(new URL("../../../docs/adding-an-optimizer.md", import.meta.url), "utf8");
const [, example] = /```ts\r?\n(.*?)```/s.exec(guide);
const { default: jaya } = await import(`data:text/javascript,${encodeURIComponent(example)}`);

test.each(conformanceChecks(jaya))("the guide's example $name", ({ run }) => expect(run).not.toThrow());
