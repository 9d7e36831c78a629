import type { FileProblem } from "@springwright/formats";
import { useRef } from "preact/hooks";
import { withoutBlanks } from "../state/fields";
import type { Page } from "../state/session";
import { Lane } from "../work/lane";
import { isVerdictCurrent, type Job, useJob } from "../work/use-job";
import type { ListText } from "./jobs/decode";
import type { Search, Searched } from "./jobs/search";
import { type Corrections, setCorrections, useListState } from "./list-state";

/** Its worker holds the rows that were read. */
const lane = new Lane();

/** A pause in typing, in ms. Cancelling a long search ends its worker, which must then read the rows again. */
const PAUSE = 150;

export interface OpenList {
  id: string;
  name: string;
  isFile: boolean;
  /** Absent until it is decoded. */
  decoded?: ListText;
  corrections: Corrections;
  correct: (corrections: Corrections) => void;
}

interface StockSearch {
  /** The name of the user's own list, whether or not it is the one in use. */
  ownName?: string;
  list?: OpenList;
  job: Job<unknown>;
  /** What is wrong with the form. */
  problems: readonly FileProblem[];
  /** The last answer for this list. It stays on screen, dimmed, until the next. */
  answer?: Searched;
  isCurrent: boolean;
}

export function useSearch(mode: Search["mode"], { type, fields, stock = {} }: Page): StockSearch {
  const { own, corrections: all } = useListState();
  const file = stock.series ? undefined : own?.file;
  const id = stock.series || own?.id;
  const corrections = (id && Object.hasOwn(all, id) && all[id]) || {};
  const { sheet, encoding, ...ofRows } = corrections;

  const decoding = useJob(lane, "decodeList", id ? { id, file, sheet, encoding, usualType: type } : undefined);
  const decoded = decoding.value?.id === id ? decoding.value : undefined;
  const text = decoding.status === "done" ? decoded?.text : undefined;
  const search = decoded &&
    text && {
      list: { id: decoded.id, version: decoded.version, text },
      corrections: ofRows,
      mode,
      fields: withoutBlanks(fields),
      tolerance: stock.tolerance ? Number(stock.tolerance) : undefined,
    };
  const searching = useJob(lane, "searchList", search, PAUSE);
  const job = search ? searching : decoding;

  const last = useRef<Searched>(undefined);
  if (searching.value?.status === "searched") last.current = searching.value;
  const problems =
    search && isVerdictCurrent(searching) && searching.value?.status === "invalid" ? searching.value.problems : [];
  const name = file?.name ?? id?.toUpperCase() ?? "";
  return {
    ownName: own?.file.name,
    list: id
      ? { id, name, isFile: Boolean(file), decoded, corrections, correct: (next) => setCorrections(id, next) }
      : undefined,
    job,
    problems,
    answer: decoded?.text && last.current?.listId === id ? last.current : undefined,
    isCurrent: job.status === "done" && problems.length === 0,
  };
}
