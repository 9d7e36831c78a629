import { execFileSync } from "node:child_process";
import { mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { tsupNotices } from "../../tooling/licence-notices.js";

// Node starts CommonJS sooner, so the entry is that. The full program is in ES modules, which can load a user's own.
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/full", { recursive: true });
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/full/package.json", '{ "type": "module" }\n');

// Everything is bundled, so that the CLI installs alone and starts without resolving modules.
const bundled: Options = {
  target: "node20",
  minify: true,
  outExtension: () => ({ js: ".js" }),
  esbuildOptions(options) {
    options.conditions = ["springwright-source"];
    // Under Node these two resolve to CommonJS, which cannot be trimmed to what is used, and slows every start.
    options.alias = {
      yaml: realpathSync("../../packages/formats/node_modules/yaml/browser/index.js"),
      "ml-matrix": realpathSync("../../packages/dynamics/node_modules/ml-matrix/src/index.js"),
    };
  },
};

const fullProgram: Options = {
  ...bundled,
  ...tsupNotices(),
  format: "esm",
  outDir: "dist/full",
  entry: {
    main: "src/main.ts",
    worker: "src/optimize/worker.ts",
    "check-worker": "src/stock/check-worker.ts",
    // tinypool starts its threads from this path beside itself.
    "entry/worker": "node_modules/tinypool/dist/entry/worker.js",
  },
  // The CAD kernel is optional, 23 MB, and under its own licence.
  external: ["replicad", "replicad-opencascadejs"],
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
};

const usualDesigns = ["valve-spring", "two-lengths"].map((name) => `../../examples/${name}.yaml`);

const quickStart: Options = {
  ...bundled,
  format: "cjs",
  entry: {
    "quick-design": "src/start/quick-design.ts",
    "fill-cache": "src/start/fill-cache.ts",
    // Few designs need these two, so they are files of their own.
    detect: "../../packages/formats/src/encoding/detect.ts",
    progress: "src/progress.ts",
  },
  // A design without --from and --report never loads the last three.
  external: ["./detect", "./progress", "./sheets", "../stock/select", "./pages"],
  esbuildOptions(options, context) {
    bundled.esbuildOptions?.(options, context);
    // Code that starts from saved bytecode can use require, but not import().
    options.supported = { "dynamic-import": false };
  },
  async onSuccess() {
    execFileSync(process.execPath, ["dist/fill-cache.js", ...usualDesigns], { stdio: "pipe" });
    rmSync("dist/fill-cache.js");
  },
};

const launcher: Options = { ...bundled, format: "cjs", entry: { main: "src/start/launch.ts" } };

export default defineConfig([fullProgram, quickStart, launcher]);
