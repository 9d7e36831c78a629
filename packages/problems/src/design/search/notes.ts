// What the assumptions say about a search.

import { hasHotCoiling } from "../conditions/coiling";
import { byDefault } from "../text/message";
import type { WiresOnOffer } from "./evaluator";

/** The start of a sentence, without its full stop. */
export function wiresAssumption({ wires, material, coiling }: WiresOnOffer): string {
  const hasBars =
    hasHotCoiling({ material, coiling }) && [undefined, "din-2076", "us-standard"].includes(wires as string);
  const stock = typeof wires === "object" ? "as listed" : `${wires ?? "din-2076"}${byDefault(wires)}`;
  return `Wires: ${stock}${hasBars ? ", and bar sizes above it for hot coiling" : ""}`;
}

export const GLOBAL_SEARCH_ASSUMPTION =
  "This spring was found by a global search with random numbers. It is very likely the best, but that is not proved.";
