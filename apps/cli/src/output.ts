import { type BigIntStats, closeSync, fstatSync, openSync, statSync, writeSync } from "node:fs";
import { extname } from "node:path";
import { UsageError } from "./errors";
import { codeOf, failure, identity, whenReady } from "./file-system";
import { isInput } from "./files";
import { type Chunks, isWritable, replaceFile } from "./replace-file";
import { inChunks, isClosedPipe } from "./terminal";

const written = new Set<string>();

export const wasWritten = (path: string): boolean => written.has(path);

/** An output's name in a sentence. */
export const outputName = (path: string): string => (path === "-" ? "standard output" : path);

/** File extensions that name no format. */
const PLAIN_ENDINGS = ["", ".txt", ".text", ".log", ".out", ".dat", ".tmp"];

/** The format that a name asks for, or undefined if it asks for none. One that cannot be written is refused. */
export function formatNamed<F extends string>(flag: string, path: string, formats: readonly F[]): F | undefined {
  const ending = extname(path).toLowerCase();
  const format = formats.find((name) => ending === `.${name}`);
  if (format || PLAIN_ENDINGS.includes(ending)) return format;
  const endings = formats.map((name) => `.${name}`).join(" or ");
  throw new UsageError(`${flag}: "${path}" names a format that is not written here. End it in ${endings}.`);
}

/** The output's extension chooses the format, and no flag may contradict it. */
export function withOutputFormat<F extends { output?: string; csv?: boolean; json?: boolean }>(flags: F): F {
  const named = formatNamed("--output", flags.output ?? "", ["csv", "json", "txt"]);
  if (named === undefined || named === "txt") return flags;
  const other = named === "csv" ? "json" : "csv";
  if (flags[other])
    throw new UsageError(
      `--${other} does not agree with "${flags.output}". Leave it out, or end the name in .${other}.`,
    );
  return { ...flags, [named]: true };
}

/** Every chunk is computed even if the reader has gone, because the exit code may depend on the last. */
function stream(descriptor: number, chunks: Chunks): void {
  for (const chunk of chunks) {
    const bytes = Buffer.from(chunk);
    try {
      for (let at = 0; at < bytes.length; ) at += whenReady(() => writeSync(descriptor, bytes, at));
    } catch (error) {
      if (!isClosedPipe(codeOf(error))) throw error;
    }
  }
}

/** The descriptor of standard output or error, if the file is one of them. Opening it again would overwrite a log. */
const standardStream = (stats: BigIntStats): number | undefined =>
  [1, 2].find((descriptor) => identity(fstatSync(descriptor, { bigint: true })) === identity(stats));

function writeExisting(path: string, chunks: Chunks, stats: BigIntStats): void {
  if (isInput(stats)) throw new UsageError(`Will not write ${path}: it is the input. Choose another name.`);
  const standard = standardStream(stats);
  if (standard !== undefined) stream(standard, chunks);
  else if (!stats.isFile() || /^\/(dev|proc\/self)\/fd\//.test(path)) {
    // A device, a pipe or a descriptor that the shell opened cannot be replaced, only added to.
    const descriptor = openSync(path, "a");
    stream(descriptor, chunks);
    closeSync(descriptor);
  } else if ((stats.mode & 0o222n) === 0n || !isWritable(path))
    throw new UsageError(`Will not write ${path}: it is read-only. Choose another name, or change its permissions.`);
  else replaceFile(path, chunks, stats);
}

/** Writes a file whole or not at all, and never over a file that this run has read; `-` is standard output. */
export function writeOutput(path: string, content: string | Uint8Array | Iterable<string>): void {
  const chunks = typeof content === "string" || content instanceof Uint8Array ? [content] : inChunks(content);
  try {
    const existing = path === "-" ? undefined : statSync(path, { bigint: true, throwIfNoEntry: false });
    if (path === "-") stream(1, chunks);
    else if (existing) writeExisting(path, chunks, existing);
    else replaceFile(path, chunks);
    written.add(path);
  } catch (error) {
    throw error instanceof Error && "syscall" in error
      ? failure("write", outputName(path), error, "its folder does not exist. Create it first")
      : error;
  }
}
