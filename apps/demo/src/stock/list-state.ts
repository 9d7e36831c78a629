// The user's own list, and their corrections to how a list is read. They are kept when the view closes, but not in a
// link.
import type { UnitSystem } from "@springwright/formats";
import type { AnyTypeName } from "@springwright/problems";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Controls } from "../state/use-session";

/** Each has the meaning of the command line's flag. Columns are named by their place, as `#3`. */
export interface Corrections {
  sheet?: string;
  encoding?: string;
  type?: AnyTypeName;
  units?: UnitSystem;
  material?: string;
  columns?: Record<string, string>;
  materialMap?: Record<string, string>;
}

interface ListState {
  /** The `id` tells apart two files of one name. */
  own?: { id: string; file: File };
  /** By the name of a series, or the id of a file. */
  corrections: Record<string, Corrections | undefined>;
}

let state: ListState = { corrections: {} };
let listener: ((next: ListState) => void) | undefined;
let filesOpened = 0;

function change(part: Partial<ListState>): void {
  state = { ...state, ...part };
  listener?.(state);
}

export function useListState(): ListState {
  const [, setShown] = useState(state);
  useLayoutEffect(() => {
    listener = setShown;
    return () => {
      if (listener === setShown) listener = undefined;
    };
  }, []);
  return state;
}

export const setCorrections = (id: string, corrections: Corrections): void =>
  change({ corrections: { ...state.corrections, [id]: corrections } });

/** Shows a list in the Stock view. Coming from Check, it is searched for stand-ins for the spring there. */
export function openList({ latest, go }: Controls, file: File): void {
  change({ own: { id: `file ${++filesOpened}`, file } });
  const { view, stock = {} } = latest();
  const search = view === "stock" ? stock.search : view === "check" ? "stand-ins" : "requirement";
  go({ view: "stock", stock: { ...stock, search, series: undefined } });
}
