// The legacy encodings that are detected, each with a test of whether a word is usual in its languages.
import { decodeAs } from "./code-pages";

export interface Candidate {
  encoding: string;
  /** What chardet calls it. */
  detectedAs: string[];
  isUsual: (word: string) => boolean;
}

/** Marks and signs that stand beside words and numbers in any language. */
const SIGNS = "\u00a0«»‘’“”„–—…•·°±²³µ×½¼¾€£§©®™№´ºª¿¡";
const atEdges = new RegExp(`^[${SIGNS}]{1,2}|[${SIGNS}]{1,2}$`, "g");
const between = /[\u00a0’´–—·×]/;

/** Tests a word in a one-byte encoding. Text in the wrong encoding changes between capitals and small letters at random. */
const spelledAs =
  (pattern: RegExp) =>
  (word: string): boolean =>
    word
      .replace(atEdges, "")
      .split(between)
      .every((part) => /^[ -~]*$/.test(part) || (pattern.test(part) && !/\p{Ll}(?![A-Z])\p{Lu}/u.test(part)));

/** One letter, such as Ø, or a word in which accented letters stand among plain ones. */
const latin = spelledAs(/^(?:[À-ž]|(?=.*[A-Za-z])(?!.*[À-ž]{4})[A-Za-zÀ-ÖØ-öø-ž]+)$/);
const cyrillic = spelledAs(/^(?:[А-яЁёЄєІіЇїҐґЎўЈјЉљЊњЋћЂђ]+|[A-Z]+[а-я]{2,})$/);

/** Tests a word in a two-byte encoding, whose standard puts signs and everyday characters on these ranges of lead bytes. */
function madeOf(encoding: string, leads: [number, number][], firstTrail: number): Candidate["isUsual"] {
  let everyday: Set<string> | undefined;
  return (word) => {
    everyday ??= charactersOn(encoding, leads, firstTrail);
    return [...word].every((character) => character < "\u0080" || everyday?.has(character));
  };
}

function charactersOn(encoding: string, leads: [number, number][], firstTrail: number): Set<string> {
  const bytes: number[] = [];
  for (const [first, last] of leads)
    for (let lead = first; lead <= last; lead++)
      for (let trail = firstTrail; trail <= 0xfe; trail++) bytes.push(lead, trail, 0x20);
  return new Set(decodeAs(Uint8Array.from(bytes), encoding).replace(/[\ufffd\p{Co}\p{Cc}]/gu, ""));
}

// biome-ignore format: a table of byte ranges
const everyday = {
  japanese: madeOf("shift_jis", [[0x81, 0x83], [0x87, 0x98]], 0x40),
  korean: madeOf("euc-kr", [[0xa1, 0xa3], [0xa7, 0xa8], [0xb0, 0xc8]], 0xa1),
  chinese: madeOf("gbk", [[0xa1, 0xa3], [0xa6, 0xa6], [0xb0, 0xd7]], 0xa1),
  traditional: madeOf("big5", [[0xa1, 0xc6]], 0x40),
  unixJapanese: madeOf("euc-jp", [[0xa1, 0xa6], [0xb0, 0xcf]], 0xa1),
};

/** Half-width katakana, as older stock systems write them. A voicing mark follows only the letters that take one. */
const halfWidth = /^(?:[ｳｶ-ﾄ]ﾞ|[ﾊ-ﾎ][ﾞﾟ]|[ｱ-ﾝ][ｧ-ｰ]{0,2}|(?<=[ﾞﾟ])[ｧ-ｰ]{1,2}|･)+$/;

const japanese = (word: string): boolean =>
  word.split(/([｡-ﾟ]+)/).every((part) => everyday.japanese(part) || halfWidth.test(part));

export const western: Candidate = {
  encoding: "windows-1252",
  detectedAs: ["windows-1252", "ISO-8859-1"],
  isUsual: (word) => word.length === 1 || (latin(word) && !/[À-ž]{3}/.test(word)),
};

/** In a tie, the earlier one wins. Korean text also decodes as common Chinese characters, but seldom the reverse. */
export const candidates: Candidate[] = [
  western,
  { encoding: "euc-kr", detectedAs: ["EUC-KR"], isUsual: everyday.korean },
  { encoding: "gbk", detectedAs: ["GB18030"], isUsual: everyday.chinese },
  { encoding: "windows-1251", detectedAs: ["windows-1251"], isUsual: cyrillic },
  { encoding: "shift_jis", detectedAs: ["Shift_JIS"], isUsual: japanese },
  { encoding: "big5", detectedAs: ["Big5"], isUsual: everyday.traditional },
  { encoding: "euc-jp", detectedAs: ["EUC-JP"], isUsual: everyday.unixJapanese },
  { encoding: "windows-1250", detectedAs: ["windows-1250", "ISO-8859-2"], isUsual: latin },
  { encoding: "windows-1253", detectedAs: ["windows-1253", "ISO-8859-7"], isUsual: spelledAs(/^[Ά-ώ]+$/) },
  { encoding: "koi8-r", detectedAs: ["KOI8-R"], isUsual: cyrillic },
];
