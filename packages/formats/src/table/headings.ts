import { simplify } from "../names";
import { dimensionOfUnit } from "../units/units";

/** The headings of each column that is read, beside its own key. */
const headings = {
  wireDiameter: "wire, wire dia, wire size, wire d, d wire, dw, wd, dia wire, dia of wire, drahtdurchmesser",
  meanDiameter: "mean dia, mean coil dia, coil dia, mean d, dm, md, dia mean, mittlerer durchmesser",
  outerDiameter:
    "od, outer dia, outside dia, external dia, outer d, de, do, da, dia outer, außendurchmesser, aussendurchmesser",
  innerDiameter: "id, inner dia, inside dia, internal dia, inner d, di, dia inner, innendurchmesser",
  activeCoils: "n, na, active, active turns, coils active, n active, federnde windungen",
  totalCoils: "nt, tc, total turns, coils total, n total, gesamtwindungen",
  freeLength: "l0, lo, lf, fl, h0, length, free len, free height, length free, länge, ungespannte länge",
  pitch: "p",
  rate: "k, r, spring rate, stiffness, spring constant, federrate",
  bladeWidth: "",
  bladeThickness: "",
  innerRadius: "ri",
  outerRadius: "ro",
  installedForce: "f1, force 1, load 1, preload, installed load",
  workingForce: "f2, force 2, load 2, working load",
  installedLength: "l1, length 1",
  workingLength: "l2, length 2",
  operatingFrequency: "",
  wireTolerance: "",
  cycles: "fatigue cycles",
  material: "mat, matl, grade, wire material, material grade, material type, mat'l, alloy, werkstoff",
  ends: "end, end type, ends type, end style, end condition, end finish, type of ends",
  seating: "",
  rules: "",
  stressFactor: "",
  units: "",
};

/** What a column holds. */
export type ColumnKey = keyof typeof headings;

const normalize = (heading: string): string =>
  simplify(
    heading
      .normalize("NFKC")
      .replace(/^(number|no\.?|#) of /i, "")
      .replace(/[:*]+$/, ""),
  ).replace(/diameter|diam|[ø⌀]/g, "dia");

const keysByHeading = new Map(
  Object.entries(headings).flatMap(([key, others]) =>
    [key, ...others.split(", ")].filter(Boolean).map((name) => [normalize(name), key as ColumnKey] as const),
  ),
);

/** Letter case alone tells the wire, d, from the coil, D. */
function keyOf(name: string): ColumnKey | undefined {
  const letter = name.replace(/[\s_.øØ⌀]/g, "");
  if (letter === "d" || letter === "D") return letter === "d" ? "wireDiameter" : "meanDiameter";
  return keysByHeading.get(normalize(name));
}

/** A name followed by its symbol, as in "Wire diameter d". */
function keyOfPhrase(name: string): ColumnKey | undefined {
  const [, words, symbol] = /^(.{4,})[\s,]+(\S{1,3})$/.exec(name.trim()) ?? [];
  return keyOf(name) ?? (words && keyOf(words) === keyOf(symbol) ? keyOf(words) : undefined);
}

/** A column's heading, taken apart. */
export interface Heading {
  text: string;
  key?: ColumnKey;
  unit?: string;
}

export function readHeading(text: string): Heading {
  const plain = text.slice(0, 100).normalize("NFKC").replace(/\s+/g, " ").replace("′′", '"');
  const whole = keyOfPhrase(plain);
  if (whole) return { text, key: whole };
  const [, name, bracketed] = /^(.+?) ?[([]([^()[\]]*)[)\]]$/.exec(plain) ?? [];
  if (name) {
    const outer = readHeading(name);
    // The brackets hold a symbol, as in "Outer diameter (OD)", or else a unit, which must then be one that we know.
    if (outer.key)
      return {
        text,
        key: outer.key,
        unit:
          keyOf(bracketed) === outer.key && !dimensionOfUnit(bracketed) ? outer.unit : bracketed.trim() || undefined,
      };
  }
  for (const { index, 0: gap } of plain.matchAll(/ in (?=\S)|[ _,/.-]+|(?=["″”])|(?<=[a-z])(?=[A-Z])/g)) {
    const [key, unit] = [keyOfPhrase(plain.slice(0, index)), plain.slice(index + gap.length).replace(/_per_|_/g, "/")];
    const dimension = key && dimensionOfUnit(unit);
    if (dimension && dimension !== "number") return { text, key, unit };
  }
  return { text };
}
