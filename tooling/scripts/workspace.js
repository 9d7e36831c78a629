import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, lstatSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const generated = new Set(["node_modules", "dist", ".turbo", "test"]);

/** @type {NodeJS.Signals[]} */
const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/**
 * Runs a program, and ends this process with its exit code if it fails. A signal is passed on and left to the
 * program, which may have partial results to print.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions} [options] With `detached`, signals reach its children too.
 * @returns {Promise<void>}
 */
export async function run(program, args, options = {}) {
  /** @type {NodeJS.Signals | undefined} */
  let received;
  /** @type {(signal: NodeJS.Signals) => void} */
  const passOn = (signal) => {
    received = signal;
    if (options.detached && child.pid) process.kill(-child.pid, signal);
    // On Windows the console sends Ctrl-C to the child itself, and `kill` would end it at once.
    else if (signal !== "SIGINT" || process.platform !== "win32") child.kill(signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, passOn);
  const child = spawn(program, args, { cwd: root, stdio: "inherit", ...options });
  const [status, fatal] = await once(child, "exit").catch((error) => {
    console.error(`Could not run ${program}: ${error.message}`);
    return [1];
  });
  for (const signal of ENDING_SIGNALS) process.off(signal, passOn);
  /** @type {NodeJS.Signals | undefined} */
  const signal = fatal ?? received;
  if (status || signal) process.exit(status || 128 + constants.signals[signal ?? "SIGTERM"]);
}

/**
 * Runs the pinned pnpm, which npx fetches where it is missing.
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} [stdio]
 * @returns {Promise<void>}
 */
export async function pnpm(args, stdio = "inherit") {
  // The calling npm's own mode (global, pack, a prefix) must not reach the workspace's install.
  const callerMode =
    /^npm_config_(global|prefix|local_prefix|location|dry_run|force|omit|include|json|install_links)$/i;
  const inherited = Object.entries(process.env).filter(([name]) => !callerMode.test(name));
  const env = { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };
  const isWindows = process.platform === "win32";
  // npx, pnpm and turbo each start the next, and not all of them pass a signal on.
  await run("npx", ["-y", packageManager, ...args], { stdio, env, shell: isWindows, detached: !isWindows });
}

/**
 * @param {string} path
 * @returns {string[]} The name, size and time of every source file at or under the path.
 */
export function describeSources(path) {
  const own = lstatSync(path, { throwIfNoEntry: false });
  if (!own) return [];
  // A link may lead nowhere, as an editor's lock file does, or round in a circle. Only one to a file is followed.
  const stats = own.isSymbolicLink() && existsSync(path) ? statSync(path) : own;
  if (own.isSymbolicLink() && !stats.isFile()) return [path];
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(path).flatMap((name) => (generated.has(name) ? [] : describeSources(join(path, name))));
}

/**
 * Runs a set-up step unless its outputs exist and its inputs are as they were when it last ran.
 * @param {{ name: string, inputs: string[], outputs: string[], command: string[] }} step
 * @returns {Promise<void>}
 */
async function runIfStale({ name, inputs, outputs, command }) {
  const stamp = join(root, "node_modules", `.springwright-${name}`);
  const sources = inputs.flatMap((input) => describeSources(join(root, input)));
  const digest = createHash("sha256").update(sources.join("\n")).digest("hex");
  const complete = outputs.every((output) => existsSync(join(root, output)));
  if (complete && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  // Set-up prints to stderr only: stdin and stdout are for the command that follows.
  await pnpm(command, ["ignore", 2, 2]);
  writeFileSync(stamp, digest);
}

/** @returns {Promise<void>} */
export async function install() {
  await runIfStale({
    name: "install",
    inputs: ["pnpm-lock.yaml"],
    outputs: ["apps/cli/node_modules"],
    command: ["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"],
  });
}

/**
 * Installs, then builds an app and the packages under it.
 * @param {"cli" | "demo"} app
 * @returns {Promise<void>}
 */
export async function build(app) {
  await install();
  const libraries = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
  const built = [...libraries, `apps/${app}`].filter((folder) => existsSync(join(root, folder, "package.json")));
  await runIfStale({
    name: `build-${app}`,
    inputs: [
      ...built,
      ...(app === "demo" ? ["examples"] : []),
      "pnpm-lock.yaml",
      "tsconfig.base.json",
      "tooling/tsup.library.js",
      "tooling/licence-notices.js",
    ],
    outputs: built.map((folder) => `${folder}/dist`),
    command: ["exec", "turbo", "run", "build", `--filter=./apps/${app}`, "--output-logs=errors-only"],
  });
}
