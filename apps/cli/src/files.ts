import {
  closeSync,
  fstatSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileLimits } from "@springwright/formats";
import { UsageError } from "./errors";
import { inChunks } from "./terminal";

const reasons: Record<string, string> = {
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied. Check its permissions",
  ENOSPC: "the disk is full. Free some space",
};

function failure(action: string, path: string, error: unknown, whenAbsent: string): UsageError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new UsageError(`Cannot ${action} ${path}: ${code === "ENOENT" ? whenAbsent : (reasons[code] ?? message)}.`);
}

/** Every file read in this run, by device and inode, so that no link or other spelling can write over one. */
const inputs = new Set<string>();

const identity = ({ dev, ino }: { dev: number; ino: number }): string => `${dev}:${ino}`;

function readSome(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      // A pipe that another process made non-blocking has nothing yet.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** A file's bytes and its name for messages; `-` is standard input. Reading stops just past the largest size accepted. */
export function readInput(
  path: string,
  mostBytes: number = fileLimits.springFileBytes,
): { bytes: Uint8Array; file: string } {
  try {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(descriptor);
    if (stats.isFile()) inputs.add(identity(stats));
    const chunks: Buffer[] = [];
    for (let total = 0, size = 1; size > 0 && total <= mostBytes; total += size) {
      const buffer = Buffer.allocUnsafe(2 ** 16);
      size = readSome(descriptor, buffer);
      chunks.push(buffer.subarray(0, size));
    }
    if (path !== "-") closeSync(descriptor);
    return { bytes: Buffer.concat(chunks), file: path === "-" ? "stdin" : path };
  } catch (error) {
    throw failure("read", path, error, "there is no such file. Check the name");
  }
}

type Content = string | Uint8Array | Iterable<string>;

function writeAll(path: string, content: Content, mode?: number): void {
  const descriptor = openSync(path, "w", mode);
  try {
    const chunks = typeof content === "string" || content instanceof Uint8Array ? [content] : inChunks(content);
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a file whole or not at all, and never over a file that this run has read. */
export function writeOutput(path: string, content: Content): void {
  let draft: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && inputs.has(identity(existing)))
      throw new UsageError(`Will not write ${path}: it is the input. Choose another name.`);
    // A device or a pipe cannot be replaced, only written to.
    if (existing && !existing.isFile()) writeAll(path, content);
    else {
      const target = existing ? realpathSync(path) : path;
      draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
      writeAll(draft, content, existing?.mode);
      renameSync(draft, target);
    }
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw error instanceof Error && "syscall" in error
      ? failure("write", path, error, "its folder does not exist. Create it first")
      : error;
  }
}
