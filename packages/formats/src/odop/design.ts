// An exported design of ODOP (github.com/thegrumpys/odop), taken apart into its symbols and labels.
import type { Bounds } from "@springwright/physics";
import { FileError, quote } from "../file-error";
import type { UnitSystem } from "../units/units";

type Json = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Json => typeof value === "object" && value !== null;

const numberIn = (value: unknown): number | undefined => {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
};

/** The bits of `lmin` and `lmax`. */
const CONSTRAINED = 1;
const FIXED = 2;
const FOLLOWS = 4;

/** The fixed value or the constraint that a design sets on one symbol. */
export interface Demand extends Bounds {
  name: string;
  isFixed: boolean;
  /** An input is one of the spring's own dimensions or loads; the others are calculated. */
  isInput: boolean;
  /** A bound is the present value of another symbol. */
  follows: boolean;
}

function byName(list: unknown): Map<string, Json> {
  const items = Array.isArray(list) ? list.filter(isObject) : [];
  return new Map(items.map((item) => [String(item.name).trim(), item]));
}

export class OdopDesign {
  readonly type: string;
  readonly units: UnitSystem;
  private readonly symbols: Map<string, Json>;
  private readonly labelled: Map<string, Json>;

  constructor(
    json: Json,
    private readonly file: string,
  ) {
    this.type = String(json.type).trim();
    this.symbols = byName(json.symbol_table);
    this.labelled = byName(json.labels);
    this.units = this.unitsFrom(json.units);
  }

  number(name: string): number | undefined {
    return numberIn(this.symbols.get(name)?.value);
  }

  needed(name: string): number {
    const value = this.number(name);
    if (value !== undefined) return value;
    const message = "has no number in this ODOP design. Open the design in ODOP, and export it again.";
    throw new FileError(this.file, [{ field: name, message }]);
  }

  text(name: string): string {
    return String(this.symbols.get(name)?.value ?? "").trim();
  }

  /** Those that are not empty. */
  labels(): [name: string, text: string][] {
    const texts = [...this.labelled].map(([name, { value }]): [string, string] => [name, String(value ?? "").trim()]);
    return texts.filter(([, text]) => text !== "");
  }

  demands(): Demand[] {
    return [...this.symbols].flatMap(([name, symbol]): Demand[] => {
      const [low, high] = [Number(symbol.lmin), Number(symbol.lmax)];
      const isInput = symbol.input === true || symbol.input === "true";
      if (low & FIXED) {
        const target = numberIn(isInput ? symbol.value : symbol.cmin);
        return target === undefined ? [] : [{ name, min: target, max: target, isFixed: true, isInput, follows: false }];
      }
      const min = low & CONSTRAINED ? numberIn(symbol.cmin) : undefined;
      const max = high & CONSTRAINED ? numberIn(symbol.cmax) : undefined;
      const follows = [low, high].some((bits) => bits & CONSTRAINED && bits & FOLLOWS);
      return min === undefined && max === undefined ? [] : [{ name, min, max, isFixed: false, isInput, follows }];
    });
  }

  /** Old files name no units. No spring metal has a modulus of a million MPa, or of less than a million psi. */
  private unitsFrom(named: unknown): UnitSystem {
    const name = String(named ?? "").trim();
    if (/^(us|metric)$/i.test(name)) return name.toLowerCase() as UnitSystem;
    if (name === "") return (this.number("Torsion_Modulus") ?? this.needed("Elastic_Modulus")) > 1e6 ? "us" : "metric";
    throw new FileError(this.file, [{ field: "units", message: `${quote(name)} is not known. Use US or Metric.` }]);
  }
}

/** Undefined if the text is not such a design. */
export function parseOdop(text: string, file: string): OdopDesign | undefined {
  if (!/"symbol_table"\s*:/.test(text)) return undefined;
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    if (!/^\s*\{/.test(text)) return undefined;
    throw new FileError(file, [{ message: "looks like an ODOP design, but is not valid JSON. Export it again." }]);
  }
  return isObject(json) && "symbol_table" in json ? new OdopDesign(json, file) : undefined;
}
