import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const generated = new Set(["node_modules", "dist", ".turbo", "test"]);

/**
 * Runs a program, and ends this process with its exit code if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs the pinned pnpm, which npx fetches where it is missing.
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} [stdio]
 * @returns {void}
 */
export function pnpm(args, stdio = "inherit") {
  // The calling npm's own mode (global, pack, a prefix) must not reach the workspace's install.
  const callerMode =
    /^npm_config_(global|prefix|local_prefix|location|dry_run|force|omit|include|json|install_links)$/i;
  const inherited = Object.entries(process.env).filter(([name]) => !callerMode.test(name));
  const env = { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };
  run("npx", ["-y", packageManager, ...args], { stdio, env, shell: process.platform === "win32" });
}

/**
 * @param {string} path
 * @returns {string[]} The name, size and time of every source file at or under the path.
 */
function describeSources(path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(path).flatMap((name) => (generated.has(name) ? [] : describeSources(join(path, name))));
}

/**
 * Runs a set-up step unless its outputs exist and its inputs are as they were when it last ran.
 * @param {{ name: string, inputs: string[], outputs: string[], command: string[] }} step
 * @returns {void}
 */
function runIfStale({ name, inputs, outputs, command }) {
  const stamp = join(root, "node_modules", `.springwright-${name}`);
  const sources = inputs.flatMap((input) => describeSources(join(root, input)));
  const digest = createHash("sha256").update(sources.join("\n")).digest("hex");
  const complete = outputs.every((output) => existsSync(join(root, output)));
  if (complete && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  // Set-up talks on stderr and leaves stdin alone: both belong to the command that follows.
  pnpm(command, ["ignore", 2, 2]);
  writeFileSync(stamp, digest);
}

/** @returns {void} */
export function install() {
  runIfStale({
    name: "install",
    inputs: ["pnpm-lock.yaml"],
    outputs: ["apps/cli/node_modules"],
    command: ["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"],
  });
}

/**
 * Installs, then builds an app and the packages under it.
 * @param {"cli" | "demo"} app
 * @returns {void}
 */
export function build(app) {
  install();
  const libraries = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
  const built = [...libraries, `apps/${app}`].filter((folder) => existsSync(join(root, folder, "package.json")));
  runIfStale({
    name: `build-${app}`,
    inputs: [
      ...built,
      ...(app === "demo" ? ["examples"] : []),
      "pnpm-lock.yaml",
      "tsconfig.base.json",
      "tooling/tsup.library.js",
    ],
    outputs: built.map((folder) => `${folder}/dist`),
    command: ["exec", "turbo", "run", "build", `--filter=./apps/${app}`, "--output-logs=errors-only"],
  });
}
