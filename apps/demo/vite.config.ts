import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defaultClientConditions, defineConfig, normalizePath, type Plugin } from "vite";
import { viteNotices } from "../../tooling/licence-notices.js";
import cli from "../cli/package.json" with { type: "json" };
import { yamlFields } from "./yaml-fields.ts";

const notices = viteNotices();

const pathOf = (file: string): string => normalizePath(realpathSync(fileURLToPath(new URL(file, import.meta.url))));

/** The library's modules whose code the worker loads only when it is needed, each with the function that it exports. */
const standIns: Record<string, string | undefined> = {
  [pathOf("../../packages/problems/src/springs/types.ts")]: "typeOf",
  [pathOf("../../packages/problems/src/design/conflicts/conflicts.ts")]: "conflictsOf",
  [pathOf("../../packages/problems/src/design/surge/search.ts")]: "searchUnderCam",
  [pathOf("../../packages/dynamics/src/surge/response.ts")]: "surgeResponse",
  [pathOf("../../packages/dynamics/src/lift/expand.ts")]: "expandLift",
};

const onDemand = (): Plugin => ({
  name: "on-demand",
  load: (id) => standIns[id] && `export { ${standIns[id]} } from ${JSON.stringify(pathOf("src/work/on-demand.ts"))};`,
});

export default defineConfig({
  // The built site works from any folder.
  base: "./",
  resolve: {
    conditions: ["springwright-source", ...defaultClientConditions],
    // Its entry point is CommonJS, which cannot be trimmed to what is used.
    alias: { "ml-matrix": pathOf("../../packages/dynamics/node_modules/ml-matrix/src/index.js") },
  },
  define: { SPRINGWRIGHT_VERSION: JSON.stringify(cli.version) },
  plugins: [notices.page],
  worker: {
    format: "es",
    plugins: () => [onDemand(), yamlFields(), notices.worker()],
    rolldownOptions: {
      // The CAD kernel imports this only when it runs in Node.
      external: ["node:module"],
      // What the first result needs is one file, which compresses better than many small ones.
      output: {
        codeSplitting: {
          groups: [{ name: "engine", test: /(springs[\\/]compression[\\/]type|jobs[\\/](solve|files))\.ts$/ }],
        },
      },
    },
  },
  // three.js is one large chunk, which loads after the first result. The CAD kernel is too large to compress at each build.
  build: { chunkSizeWarningLimit: 700, reportCompressedSize: false },
});
