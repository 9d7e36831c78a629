import { FileError } from "./file-error";

/** The largest files that are read, and the deepest. */
export const fileLimits = {
  springFileBytes: 2 ** 20,
  nesting: 16,
  values: 20_000,
  tableBytes: 2 ** 27,
  tableRows: 200_000,
} as const;

/** Bytes 0x80 to 0x9F of Windows-1252. Some runtimes' TextDecoder takes them for Latin-1's control characters. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, every other byte of mostly Latin text is zero.
  const start = bytes.subarray(0, 400);
  const zeros = [0, 1].map((parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length);
  if (Math.max(...zeros) <= start.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeBytes(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Windows-1252 text hardly ever makes a valid UTF-8 character, so where most are valid it is UTF-8 with a stray byte.
    const lenient = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    const count = (pattern: RegExp): number => lenient.match(pattern)?.length ?? 0;
    if (count(/[\u0080-\ufffc]/g) > count(/\ufffd/g)) return lenient;
    const text = new TextDecoder("windows-1252").decode(bytes);
    return text.replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
}

/** A file's text with plain line ends and spaces, from UTF-8, UTF-16 or Windows-1252. */
export function decodeText(content: string | Uint8Array, file: string, mostBytes: number): string {
  if (content.length > mostBytes) {
    throw new FileError(file, [
      {
        message: `is over the limit of ${mostBytes / 2 ** 20} MB for this kind of file. Check that it is the right one, or split it.`,
      },
    ]);
  }
  const text = typeof content === "string" ? content : decodeBytes(content);
  if (text.includes("\0")) {
    const remedy = /^(PK|ÐÏ)/.test(text) ? "If it is a workbook, save the sheet as CSV." : "Save it as UTF-8 text.";
    throw new FileError(file, [{ message: `is not plain text. ${remedy}` }]);
  }
  return text
    .replace(/\r+\n|\r/g, "\n")
    .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")
    .replace(/[\ufeff\u200b]|\cZ$/g, "");
}
