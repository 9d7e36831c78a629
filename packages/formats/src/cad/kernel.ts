import type * as Replicad from "replicad";
import type { OpenCascadeInstance } from "replicad-opencascadejs";

/** replicad, and the OpenCascade kernel under it. */
export interface Kernel {
  replicad: typeof Replicad;
  oc: OpenCascadeInstance;
}

/** STEP export was asked for, but its optional packages are not installed. */
export class StepUnavailableError extends Error {
  override readonly name = "StepUnavailableError";

  constructor(cause: unknown) {
    super(
      "STEP export needs two optional packages that could not be loaded. Install them beside Springwright with " +
        "`npm install replicad@1 replicad-opencascadejs@1`, or export an STL file, which needs nothing.",
      { cause },
    );
  }
}

async function load(): Promise<Kernel> {
  const [replicad, { default: start }] = await Promise.all([
    import("replicad"),
    import("replicad-opencascadejs"),
  ]).catch((cause: unknown) => {
    throw new StepUnavailableError(cause);
  });
  try {
    // A program that uses replicad itself keeps its own kernel. This throws if there is none.
    return { replicad, oc: replicad.getOC() };
  } catch {
    const silent = (): void => {};
    const oc = await start({ print: silent, printErr: silent });
    replicad.setOC(oc);
    return { replicad, oc };
  }
}

let loading: Promise<Kernel> | undefined;

/** Loads the kernel on first use: it is 23 MB. */
export function kernel(): Promise<Kernel> {
  loading ??= load();
  return loading;
}
