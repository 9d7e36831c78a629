// Everything that a worker can do. What the first result does not need is loaded when first asked for.
import { convert, start } from "./files";
import { assess, solve } from "./solve";

function lazy<M, I, R, O>(
  load: () => Promise<M>,
  pick: (module: M) => (input: I, report: R) => O,
): (input: I, report: R) => Promise<O> {
  return async (input, report) => pick(await load())(input, report);
}

const loadText = (): Promise<typeof import("./file-text")> => import("./file-text");
const loadDetails = (): Promise<typeof import("./details")> => import("./details");
const loadSurge = (): Promise<typeof import("./surge")> => import("./surge");
const loadCad = (): Promise<typeof import("./cad")> => import("./cad");
const loadStudies = (): Promise<typeof import("./studies")> => import("./studies");

export const jobs = {
  start,
  open: lazy(loadText, (module) => module.open),
  openBytes: lazy(loadText, (module) => module.openBytes),
  text: lazy(loadText, (module) => module.text),
  convert,
  changeUnits: lazy(
    () => import("./units"),
    (module) => module.changeUnits,
  ),
  solve,
  assess,
  fatigue: lazy(loadDetails, (module) => module.fatigue),
  region: lazy(loadDetails, (module) => module.region),
  vibration: lazy(loadDetails, (module) => module.vibration),
  response: lazy(loadDetails, (module) => module.response),
  frequencies: lazy(loadDetails, (module) => module.frequencies),
  story: lazy(loadSurge, (module) => module.story),
  surge: lazy(loadSurge, (module) => module.surge),
  surgeAt: lazy(loadSurge, (module) => module.surgeAt),
  liftTable: lazy(
    () => import("./lift-table"),
    (module) => module.liftTable,
  ),
  stl: lazy(loadCad, (module) => module.stl),
  deck: lazy(loadCad, (module) => module.deck),
  step: lazy(
    () => import("./step"),
    (module) => module.step,
  ),
  catalog: lazy(loadStudies, (module) => module.catalog),
  audit: lazy(loadStudies, (module) => module.audit),
  decodeList: lazy(
    () => import("../../stock/jobs/decode"),
    (module) => module.decodeList,
  ),
  searchList: lazy(
    () => import("../../stock/jobs/search"),
    (module) => module.searchList,
  ),
  race: lazy(
    () => import("./race"),
    (module) => module.race,
  ),
};
