// The standard series of springs that are built in. Their dimensions are those in ODOP's catalogues.

/** The built-in series of springs, each with what it holds. */
export const stockSeries = {
  ms24585: "US military standard MS24585: compression springs, closed and ground, as ODOP lists them",
  ms24586: "US military standard MS24586: extension springs with full loops, as ODOP lists them",
} as const;

/** The name of a built-in series of springs. Later releases may add names. */
export type StockSeriesName = keyof typeof stockSeries;

const loaders: Record<StockSeriesName, () => Promise<{ default: { ends: string; header: string; rows: string[] } }>> = {
  ms24585: () => import("./ms24585.json"),
  ms24586: () => import("./ms24586.json"),
};

/** A built-in series as text for `readStockList`. Its data is loaded only now. Throws a RangeError for an unknown name. */
export async function loadStockSeries(name: StockSeriesName): Promise<string> {
  if (!Object.hasOwn(loaders, name))
    throw new RangeError(`"${name}" is not a built-in series. Use one of ${Object.keys(loaders).join(", ")}.`);
  const { ends, header, rows } = (await loaders[name]()).default;
  // Each row starts with its dash number.
  const partNumberOf = (row: string): string => `${name.toUpperCase()}-${row.split(",", 1)[0]}`;
  return [`${header},ends,Part number`, ...rows.map((row) => `${row},${ends},${partNumberOf(row)}`)].join("\n");
}
