import { defaultClientConditions, defineConfig } from "vite";
import cli from "../cli/package.json" with { type: "json" };

export default defineConfig({
  // The built site works from any folder.
  base: "./",
  resolve: { conditions: ["springwright-source", ...defaultClientConditions] },
  define: { SPRINGWRIGHT_VERSION: JSON.stringify(cli.version) },
  worker: { format: "es" },
  // three.js is one large chunk, which loads after the first result.
  build: { chunkSizeWarningLimit: 700 },
});
