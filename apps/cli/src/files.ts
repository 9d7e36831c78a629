import { isUtf8 } from "node:buffer";
import { type BigIntStats, closeSync, fstatSync, openSync, readSync } from "node:fs";
import { dirname, resolve } from "node:path";
import {
  type DecodedFile,
  decodeFile,
  describeProblem,
  type FileProblem,
  fileLimits,
  type ReadOptions,
} from "@springwright/formats";
import { failure, identity, whenReady } from "./file-system";
import { note } from "./terminal";

const inputs = new Set<string>();

/** Whether this run has read the file, under any name. */
export const isInput = (stats: BigIntStats): boolean => inputs.has(identity(stats));

/** Reading stops just past the largest size accepted. */
export function readBytes(path: string, mostBytes: number): Uint8Array {
  try {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(descriptor, { bigint: true });
    if (stats.isFile()) inputs.add(identity(stats));
    const chunks: Buffer[] = [];
    for (let total = 0, size = 1; size > 0 && total <= mostBytes; total += size) {
      const buffer = Buffer.allocUnsafe(2 ** 16);
      size = whenReady(() => readSync(descriptor, buffer));
      chunks.push(buffer.subarray(0, size));
    }
    if (path !== "-") closeSync(descriptor);
    return Buffer.concat(chunks);
  } catch (error) {
    throw failure("read", path, error, "there is no such file. Check the name");
  }
}

interface InputOptions {
  encoding?: string;
  /** For a file that is read beside a stock list. `encoding` applies to this file only if it is not valid UTF-8. */
  prefersUtf8?: boolean;
}

/** A file's text and its name for messages; `-` is standard input. Any doubt about its encoding goes to stderr. */
export async function readInput(
  path: string,
  { encoding, prefersUtf8 }: InputOptions,
  mostBytes: number = fileLimits.springFileBytes,
): Promise<{ text: string; file: string }> {
  const file = path === "-" ? "stdin" : path;
  const bytes = readBytes(path, mostBytes);
  const named = prefersUtf8 && isUtf8(bytes) ? undefined : encoding;
  const decoded = await decodeFile(bytes, { file, encoding: named, mostBytes });
  noteDecoding(decoded, file, named === undefined);
  return { text: decoded.text, file };
}

/** How to read a spring file. A lift table that it names is sought from the file's own folder. */
export const readOptionsFor = (file: string): ReadOptions => ({
  file,
  openTable: (name) => readBytes(resolve(dirname(file), name), fileLimits.springFileBytes),
});

/** Prints the notes on a file's encoding. With `isGuess`, it adds how to name the encoding. */
export function noteDecoding({ assumption, warnings }: DecodedFile, file: string, isGuess: boolean): void {
  if (assumption) note(describeProblem(file, assumption));
  noteWarnings(warnings, file);
  if (isGuess && (assumption || warnings.length > 0))
    note(`${file}: If its text is read wrongly, name its encoding with --encoding.`);
}

export function noteWarnings(warnings: readonly FileProblem[], file: string): void {
  for (const warning of warnings) note(describeProblem(file, { ...warning, message: `warning: ${warning.message}` }));
}
