import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const inside = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);

export const libraries = inside("packages");

/** Every page of the manual, from the repository's root. */
export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...inside("docs"),
  ...[...libraries, ...inside("apps")].map((folder) => `${folder}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

export const read = (path) => readFileSync(join(root, path), "utf8");

/** The fenced blocks of one language on a page. */
export const blocksIn = (page, language) =>
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```/gms)].filter((match) => match[1] === language).map((match) => match[2]);
