// The root npm scripts. Each sets the workspace up first, with nothing but Node and npm.
import { join } from "node:path";
import { build, install, pnpm, root, run } from "./workspace.js";

const [task, ...args] = process.argv.slice(2);

/** @returns {void} */
function buildAll() {
  build("cli");
  build("demo");
}

/** @type {Record<string, () => void>} */
const tasks = {
  start() {
    build("cli");
    // Ctrl-C is the CLI's to handle: it may have partial results to print.
    process.on("SIGINT", () => {});
    run(process.execPath, [join(root, "apps/cli/dist/main.js"), ...args], { cwd: process.env.INIT_CWD });
  },
  build: buildAll,
  test() {
    buildAll();
    run(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...args]);
  },
  "test:install"() {
    build("cli");
    run(process.execPath, [
      "node_modules/vitest/vitest.mjs",
      "run",
      "--config",
      "tooling/install/vitest.config.ts",
      ...args,
    ]);
  },
  demo() {
    build("demo");
    run(process.execPath, ["node_modules/vite/bin/vite.js", "preview", ...args], { cwd: join(root, "apps/demo") });
  },
  bench() {
    buildAll();
    run(process.execPath, ["--expose-gc", "--import", "tsx", "tooling/benchmarks/main.ts", ...args]);
  },
  lint() {
    install();
    pnpm(["exec", "biome", "check", "--error-on-warnings", ...args]);
    pnpm(["exec", "depcruise", "packages", "apps", "--config", "tooling/dependency-cruiser.cjs"]);
  },
  typecheck() {
    install();
    pnpm(["exec", "turbo", "run", "typecheck", "--output-logs=errors-only"]);
  },
  // npm calls this when it installs from a git URL; pnpm calls it from inside our own set-up.
  prepare() {
    if (!process.env.npm_config_user_agent?.startsWith("pnpm")) build("cli");
  },
};

tasks[task]();
