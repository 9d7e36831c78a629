import type { Ends, ExtensionEnds, MaterialChoice, Rules } from "@springwright/physics";
import type { AnyTypeName } from "@springwright/problems";
import type { UnitSystem } from "../units/units";

/** Options of `readStockList`. */
export interface StockListOptions {
  /** The file's name, for messages. */
  file?: string;
  /** For numbers with no unit in their cell or their heading. Default: those of the list's lengths. */
  units?: UnitSystem;
  /** Used if the list's lengths show no units either. Pass those of the requirement. Default: metric. */
  usualUnits?: UnitSystem;
  /** These three apply to rows that give none. */
  material?: MaterialChoice;
  ends?: Ends | ExtensionEnds;
  rules?: Rules;
  /** The type of the listed springs. Default: it follows from the columns. */
  type?: AnyTypeName;
  /** The type to read from a list whose rows name several. Default: the most frequent. */
  usualType?: AnyTypeName;
  /**
   * What columns hold: `{"Lg.": "freeLength"}`. A column is named by its heading, or by its place, as `#3`.
   * The key may have a unit, as in `rate (lbf/in)`; `ignore` only copies the column to the results.
   */
  columns?: Readonly<Record<string, string>>;
  /** The grade for each of the list's names of materials: `{SS: "1.4310"}`. */
  materialMap?: Readonly<Record<string, string>>;
}
