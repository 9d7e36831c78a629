// Materials as makers name them: "Zinc-Plated Music-Wire Steel", "EN 10270-3-1.4310", "SS".
import { findMaterial, type Material } from "@springwright/physics";

/** A grade, and whether the name could mean several. A vague name is read as a common grade of low strength. */
export interface MaterialName {
  grade: string;
  isVague: boolean;
}

/** Makers' codes for a grade, beside the names that the grade itself has. */
const makersCodes: Readonly<Record<string, string>> = {
  A227: "HD",
  A228: "MUS, Klaviersaitendraht",
  A229: "OT",
  A232: "chromium vanadium",
  A401: "chromium silicon",
  A313: "T302, S30200",
  316: "T316, S31600",
  B159: "PB, phos bronze, Phosphorbronze",
  CuBe2: "BC",
  // A spreadsheet takes 1.4310 for a number, and drops its last zero.
  "1.4310": "X12CrNi17-7, 1.431",
  SL: "17223 A",
  SM: "17223 B",
  SH: "17223 C",
  DH: "17223 D",
};

const vagueNames: Readonly<Record<string, string>> = {
  A313: "SS, inox, Edelstahl, rostfrei, rostfreier, nichtrostend, nichtrostender, Niro, V2A, 18-8, 301, 304",
  316: "316L, SUS316, SUS316-WPA, V4A",
  "1.4310": "10270-3, 17224",
  "1.4401": "1.4301, 1.4571",
  "SUS304-WPB": "SUS, SUS304",
  "SWP-A": "SWP",
  SM: "10270-1, 17223, 17223-1, 1.1200, SPR, carbon, unlegiert, unlegierter",
  FDC: "10270-2",
  FDSiCr: "CrSi, SiCr",
  FDCrV: "CrV",
  B159: "bronze",
};

/** Words for the form, the finish or the standard. They do not change the grade. */
const fillerWords =
  `wire steel spring stahl draht feder federstahl federdraht stahldraht federstahldraht astm aisi sae uns
  din en iso jis bs type grade class sorte klasse per to or and with mb high zinc zn nickel tin gold black oxide plated coated
  finish pre galvanized galvanised galv passivated phosphated oiled plain bright unplated uncoated verzinkt blank`.split(
    /\s+/,
  );

const namesIn = (table: Readonly<Record<string, string>>): string[] =>
  Object.values(table).flatMap((names) => names.split(", "));

/** For the JSON Schema: the further names of grades, and the words that name none by themselves. */
export const gradeCodes = namesIn(makersCodes);
export const wordsBesideGrade = [...fillerWords, ...namesIn(vagueNames)];

const tokensOf = (text: string): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/: ?(19|20)\d\d\b/, "")
    .match(/\p{L}+|\d+/gu) ?? [];

const byTokens = (table: Readonly<Record<string, string>>): Map<string, string> =>
  new Map(
    Object.entries(table).flatMap(([grade, names]) =>
      names.split(", ").map((name) => [tokensOf(name).join(""), grade]),
    ),
  );

const [codes, vague] = [byTokens(makersCodes), byTokens(vagueNames)];

interface Mention {
  material: Material;
  isVague: boolean;
  /**
   * How exact a name is: 2 for a grade's own designation, 1 for a common name or a standard, and 0 for a word such as
   * "SS".
   */
  rank: number;
}

function mentionOf(name: string): Mention | undefined {
  const material = name.length > 1 ? findMaterial(codes.get(name) ?? vague.get(name) ?? name) : undefined;
  if (!material) return undefined;
  const isVague = vague.has(name);
  const isStandard = /^(astm)?a313$|^10270\d$|^1722[34]1?$|^11200$|^188$/.test(name);
  const isDesignation = !isStandard && (/\d/.test(name) || name === tokensOf(material.name).join(""));
  return { material, isVague, rank: isDesignation ? 2 : isStandard || !isVague ? 1 : 0 };
}

const LONGEST_NAME = 9;

/** The materials that a text mentions; undefined if it has a word that might mean another. */
function mentionsIn(tokens: readonly string[]): Mention[] | undefined {
  const mentions: Mention[] = [];
  let at = 0;
  while (at < tokens.length) {
    let length = Math.min(LONGEST_NAME, tokens.length - at);
    while (length > 0 && !mentionOf(tokens.slice(at, at + length).join(""))) length--;
    const mention = mentionOf(tokens.slice(at, at + length).join(""));
    if (mention) mentions.push(mention);
    else if (!fillerWords.includes(tokens[at])) return undefined;
    at += Math.max(length, 1);
  }
  return mentions;
}

const kindOf = ({ material: { family } }: Mention): string => (family === "hardened" ? "cold-drawn" : family);

const strengthOf = ({ material }: Mention): number => material.at(0.002).tensileStrength;

/** The grade that a name means. Undefined if any part of it is not known, or its parts contradict each other. */
export function readMaterialName(text: string): MaterialName | undefined {
  const exact = findMaterial(text.normalize("NFKC"));
  if (exact) return { grade: exact.name, isVague: false };
  const mentions = text.length <= 120 ? mentionsIn(tokensOf(text)) : undefined;
  if (!mentions || new Set(mentions.map(kindOf)).size > 1) return undefined;
  if (mentions.length === 0)
    return /steel|stahl|federdraht|spring wire/i.test(text) ? { grade: "SM", isVague: true } : undefined;
  const rank = Math.max(...mentions.map((mention) => mention.rank));
  const [weakest, ...others] = mentions
    .filter((mention) => mention.rank === rank)
    .sort((a, b) => strengthOf(a) - strengthOf(b));
  const isVague =
    [weakest, ...others].every((mention) => mention.isVague) ||
    others.some(({ material }) => material !== weakest.material);
  return { grade: weakest.material.name, isVague };
}
