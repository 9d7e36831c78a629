// In the worker, this stands in for some modules of the library (see vite.config.ts): the table of spring types, the search
// for the causes of a conflict, and surge under a cam. The first result then waits only for the code that it needs.
import type { AnyTypeName } from "@springwright/problems";
import { typeNameOf } from "@springwright/problems/internal";

type Module = Record<string, unknown>;

const loaders = {
  ...import.meta.glob<Module>("./springs/*/type.ts", { base: "../../../../packages/problems/src" }),
  // Without the query, this would import its own stand-in.
  ...import.meta.glob<Module>(["./design/conflicts/conflicts.ts", "./design/surge/search.ts"], {
    base: "../../../../packages/problems/src",
    query: "?real",
  }),
  ...import.meta.glob<Module>(["./surge/response.ts", "./lift/expand.ts"], {
    base: "../../../../packages/dynamics/src",
    query: "?real",
  }),
};

const loaded = new Map<string, Module>();

/** The file that the running job asked for too early. It is noted here, because a caller might catch the error. */
let missing: string | undefined;

function moduleAt(file: string): Module {
  const module = loaded.get(file);
  if (module) return module;
  missing = file;
  throw new Error(`${file} is not loaded.`);
}

export function typeOf(input: { type?: AnyTypeName }): unknown {
  const name = typeNameOf(input);
  return moduleAt(`./springs/${name}/type.ts`)[name];
}

type Call = (...given: unknown[]) => unknown;

function standIn(file: string, name: string): Call {
  return (...given) => (moduleAt(file)[name] as Call)(...given);
}

export const conflictsOf = standIn("./design/conflicts/conflicts.ts", "conflictsOf");
export const searchUnderCam = standIn("./design/surge/search.ts", "searchUnderCam");
export const expandLift = standIn("./lift/expand.ts", "expandLift");
export const surgeResponse = standIn("./surge/response.ts", "surgeResponse");

/** Runs a job. If it needs code that is not loaded yet, that code is loaded and the job starts again. */
export async function withCodeOnDemand<T>(job: () => T): Promise<T> {
  try {
    const output = await job();
    if (!missing) return output;
  } catch (error) {
    if (!missing) throw error;
  }
  const file = missing;
  missing = undefined;
  loaded.set(file, await loaders[file]());
  return withCodeOnDemand(job);
}
