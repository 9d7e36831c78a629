import { fileLimits, refuseBinary, refuseOversize } from "../decode";
import { FileError, type FileProblem, quote } from "../file-error";
import { decodeAs, decodeWindows1252, findEncoding } from "./code-pages";
import { decodeStrictly, markedEncoding, unmarkedUtf16 } from "./unicode";

/** Options of `decodeFile`. */
export interface DecodeOptions {
  /** The file's name, for messages. */
  file?: string;
  /** A name such as `shift_jis`, or a Windows code page such as `1251`. Default: it is detected. */
  encoding?: string;
  /** The size above which the file is refused. Default: that of a stock list. */
  mostBytes?: number;
}

/** A file's text, ready for any of the readers. */
export interface DecodedFile {
  text: string;
  /** The standard name of the encoding that was used. */
  encoding: string;
  /** Says which encoding was detected, and quotes a word for the user to check. Absent for Unicode. */
  assumption?: FileProblem;
  /** Where characters may be wrong. */
  warnings: FileProblem[];
}

const MOST_STRAY_LINES = 5;

/** The word around a place in a line, in quotes. */
function wordAt(line: string, at: number): string {
  const before = /[^,;:\t"]*$/.exec(line.slice(Math.max(0, at - 20), at))?.[0];
  const after = /^[^,;:\t"]*/.exec(line.slice(at, at + 30))?.[0];
  return quote(`${before}${after}`.trim());
}

function placesOf(pattern: RegExp, text: string, most: number): { line: number; word: string }[] {
  if (!pattern.test(text)) return [];
  const places = [];
  for (const [index, line] of text.split(/\r*\n|\r/).entries()) {
    const at = line.search(pattern);
    if (at >= 0 && places.push({ line: index + 1, word: wordAt(line, at) }) === most) break;
  }
  return places;
}

function strayBytes(text: string, encoding: string): FileProblem[] {
  return placesOf(/[\ufffd\u0080-\u009f]/, text, MOST_STRAY_LINES + 1).map(({ line, word }, index) => ({
    line,
    message:
      index < MOST_STRAY_LINES
        ? `${word} holds a byte that is not valid ${encoding.toUpperCase()}. Type that character again.`
        : `From here on, more bytes are not valid ${encoding.toUpperCase()}. The file may be in another encoding.`,
  }));
}

function decodeKnown(bytes: Uint8Array, encoding: string): DecodedFile {
  const text = decodeAs(bytes, encoding);
  return { text, encoding, warnings: strayBytes(text, encoding) };
}

function decodeNamed(bytes: Uint8Array, name: string, file: string): DecodedFile {
  const named = findEncoding(name);
  if (!named) {
    const message = `${quote(name)} is not a known encoding. Give one such as utf-8, windows-1251, shift_jis or gbk.`;
    throw new FileError(file, [{ field: "encoding", message }]);
  }
  const marked = markedEncoding(bytes);
  const decoded = decodeKnown(bytes, marked ?? named);
  if (marked && marked.slice(0, 6) !== named.slice(0, 6))
    decoded.warnings.push({ message: `The file is marked as ${marked.toUpperCase()}, so ${quote(name)} is not used.` });
  return decoded;
}

async function decodeDetected(bytes: Uint8Array, file: string): Promise<DecodedFile> {
  if (bytes.includes(0)) refuseBinary(decodeWindows1252(bytes), file);
  const { encoding, looksRight } = (await import("./detect")).detectEncoding(bytes);
  const decoded = decodeKnown(bytes, encoding);
  if (encoding === "utf-8") return decoded;
  const [{ line, word }] = placesOf(/\P{ASCII}/u, decoded.text, 1);
  const reading = `read as ${encoding.toUpperCase()}, which gives ${word} here.`;
  if (looksRight) return { ...decoded, assumption: { line, message: `The file is not UTF-8. It is ${reading}` } };
  decoded.warnings.unshift({ line, message: `The file's encoding is unclear. It is ${reading}` });
  return decoded;
}

/**
 * A file's text, from Unicode or from a legacy encoding such as Shift JIS. The detector is loaded only when it is
 * needed. Throws a FileError if the file is too large, or the encoding is not known.
 */
export async function decodeFile(bytes: Uint8Array, options: DecodeOptions = {}): Promise<DecodedFile> {
  const { file = "input", encoding, mostBytes = fileLimits.tableBytes } = options;
  refuseOversize(bytes, file, mostBytes);
  if (encoding !== undefined) return decodeNamed(bytes, encoding, file);
  const unicode = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const text = decodeStrictly(bytes, unicode ?? "utf-8");
  if (text !== undefined) return { text, encoding: unicode ?? "utf-8", warnings: [] };
  return unicode ? decodeKnown(bytes, unicode) : decodeDetected(bytes, file);
}
