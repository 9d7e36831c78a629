#!/usr/bin/env node
// The program's entry. Most of a plain design's time would go into loading and compiling modules, so it has a bundle of
// its own, which starts from compiled code.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadQuickDesign } from "./code-cache";
import { prepareForShortRun } from "./short-run";

const args = process.argv.slice(2);
const isPlainDesign = args[0] === "design" && !args.some((arg) => /^--(from|report)/.test(arg));

if (isPlainDesign) {
  const { run } = loadQuickDesign();
  prepareForShortRun();
  void run(args);
} else void import(pathToFileURL(join(__dirname, "full", "main.js")).href);
