// Which column a heading's words name. Every word must be accounted for, so "OD tolerance" names none.
import { simplify } from "@springwright/problems/internal";
import { dimensionOfUnit } from "../../units/units";
import type { ColumnSpec } from "../columns";
import { folded, wordsOf } from "./words";

export interface Named {
  spec: ColumnSpec;
  /** A word such as "length", which a more exact heading overrules. */
  isWeak: boolean;
}

/** What kind of thing a column holds, as the general word for it. */
function familyOf({ key, dimension }: ColumnSpec): string {
  if (key.endsWith("Diameter")) return "dia";
  return key.endsWith("Coils") ? "coils" : dimension;
}

/** The letters with which makers begin a symbol for each. */
const initials: Readonly<Record<string, string>> = { dia: "dw", length: "lhs", force: "fp", rate: "krcp", coils: "ni" };

const generalWords = ["dia", "length", "force", "coils", "torque", "angle", "l", "L"];

const idOf = (words: readonly string[]): string =>
  words
    .map((word) => word.toLowerCase())
    .sort()
    .join(" ");

const runTogether = (text: string): string => simplify(folded(text)).replace(/diameter|diam|[ø⌀]/g, "dia");

export class ColumnNames {
  private readonly byWords = new Map<string, ColumnSpec>();
  private readonly byLetters = new Map<string, ColumnSpec>();

  constructor(private readonly specs: readonly ColumnSpec[]) {
    for (const spec of specs)
      for (const name of [spec.key, ...spec.headings]) {
        this.byWords.set(idOf(wordsOf(name)), spec);
        this.byLetters.set(runTogether(name), spec);
      }
    this.byWords.delete("");
  }

  find(text: string): Named | undefined {
    const words = wordsOf(text);
    const spec = this.byLetters.get(runTogether(text)) ?? this.exactly(words);
    if (spec) return { spec, isWeak: words.every((word) => generalWords.includes(word)) };
    for (const symbol of words.length > 1 ? words : []) {
      const others = words.filter((word) => word !== symbol);
      const named = this.withSymbol(symbol, others);
      if (named) return { spec: named, isWeak: words.every((word) => generalWords.includes(word)) };
    }
    return undefined;
  }

  private exactly(words: readonly string[]): ColumnSpec | undefined {
    const key = words.length === 1 && { d: "wireDiameter", D: "meanDiameter" }[words[0]];
    return key ? this.specs.find((spec) => spec.key === key) : this.byWords.get(idOf(words));
  }

  /** A symbol beside words, as in "Free length L0". */
  private withSymbol(symbol: string, words: readonly string[]): ColumnSpec | undefined {
    const [bySymbol, byWords] = [this.exactly([symbol]), this.exactly(words)];
    if (bySymbol === byWords) return bySymbol;
    if (words.length === 1 && generalWords.includes(words[0])) {
      // Makers use a capital N for the total coils as often as for the active coils.
      return bySymbol && familyOf(bySymbol) === words[0] && symbol !== "N" ? bySymbol : undefined;
    }
    if (!byWords || !/^[a-z][a-z\d]?$/i.test(symbol) || (bySymbol && symbol.length > 1)) return undefined;
    // Each maker has letters of its own, as in "Outside diameter D", so the words decide.
    const family = familyOf(byWords);
    // The c of a rate is not °C.
    const isUnit = family !== "coils" && (dimensionOfUnit(symbol) ?? "temperature") !== "temperature";
    return !isUnit && initials[family]?.includes(symbol[0].toLowerCase()) ? byWords : undefined;
  }
}
