import { exitCodeFor } from "./errors";

const styleCodes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export type Style = keyof typeof styleCodes;

const inColour = Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";

/** Text in a style on a terminal, and plain anywhere else. */
export const paint = (style: Style | undefined, text: string): string =>
  inColour && style ? `\x1b[${styleCodes[style]}m${text}\x1b[0m` : text;

export const isClosedPipe = (code: string | undefined): boolean => code === "EPIPE" || code === "ECONNRESET";

/** A reader that stops early, as head does, is no error: the run goes on to its own exit code. */
export function watchStreams(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (!isClosedPipe(error.code)) process.exit(exitCodeFor(error));
  });
  process.stderr.on("error", () => {});
}

let results: NodeJS.WriteStream = process.stdout;

/** For a run that writes a file to standard output. */
export function printResultsToStderr(): void {
  results = process.stderr;
}

/** Prints blocks of lines to stdout, with an empty line between those that hold any. */
export function print(...blocks: (readonly string[])[]): void {
  const filled = blocks.filter((block) => block.length > 0);
  results.write(`${filled.map((block) => block.join("\n")).join("\n\n")}\n`);
}

export const printJson = (result: unknown): void => print([JSON.stringify(result, null, 2)]);

/** Joins many small pieces into fewer, which are quicker to write. */
export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < 2 ** 16) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** Prints long output as fast as it is read, so that it is never all in memory. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  for (const chunk of inChunks(pieces)) await new Promise((resolve) => results.write(chunk, resolve));
}

/** Progress and remarks go to stderr, so that stdout holds only the result. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}

export const warn = (text: string): void => note(wrap(`Warning: ${text}`, "  ").join("\n"));

/** Breaks text into lines that fit, and indents those after the first. */
export function wrap(text: string, indent = ""): string[] {
  const width = Math.min(100, process.stdout.columns || 100);
  const [first, ...words] = text.split(/(?<=\S) (?=\S)/);
  const lines = [first];
  for (const word of words) {
    if (lines[lines.length - 1].length + 1 + word.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}
