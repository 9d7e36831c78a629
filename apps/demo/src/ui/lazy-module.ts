import { useEffect, useState } from "preact/hooks";

interface Loading<M> {
  module?: M;
  error?: string;
}

/** Makes a hook that loads a module when it is first wanted. */
export function lazyModule<M>(load: () => Promise<M>): (wanted?: boolean) => Loading<M> {
  let loaded: M | undefined;
  return function useModule(wanted = true) {
    const [state, setState] = useState<Loading<M>>({ module: loaded });
    useEffect(() => {
      if (!wanted || state.module) return;
      load().then(
        (module) => {
          loaded = module;
          setState({ module });
        },
        () => setState({ error: "This part could not be loaded. Reload the page; your input is kept." }),
      );
    }, [wanted]);
    return state;
  };
}
