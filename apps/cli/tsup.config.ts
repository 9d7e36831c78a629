import { defineConfig } from "tsup";

// Everything is bundled, so that the CLI installs alone and starts without resolving modules.
export default defineConfig({
  entry: { main: "src/main.ts" },
  format: "esm",
  target: "node20",
  clean: true,
  minify: true,
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
  esbuildOptions(options) {
    options.conditions = ["springwright-source"];
  },
});
