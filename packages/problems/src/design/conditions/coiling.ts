// One search may hold both wire and bar, whose rules differ.
import { type Coiling, findMaterial, type MaterialChoice } from "@springwright/physics";
import { coilingOf } from "@springwright/physics/internal";
import { listOf } from "../input/base";
import { boundOf, type Limit } from "../verdict/limits";

interface Coiled {
  material?: MaterialChoice | readonly MaterialChoice[];
  coiling?: Coiling;
}

/** How a spring of one material is coiled. It tolerates a material that is missing or wrong. */
export const coilingFor = (material: MaterialChoice | undefined, asked: Coiling | undefined): Coiling =>
  coilingOf(typeof material === "string" ? findMaterial(material) : undefined, asked);

export const hasHotCoiling = ({ material, coiling }: Coiled): boolean =>
  listOf(material).some((choice) => coilingFor(choice, coiling) === "hot");

/** Bounds that every spring meets. They are used where only the other kind of coiling has a limit. */
const NO_BOUND = { min: 0, max: 1e9 };

const isSameSide = (a: Limit, b: Limit): boolean => a.quantity === b.quantity && a.side === b.side;

/** The limits for an input's coiling. If it has materials of both kinds, each bound that differs depends on the material. */
export function limitsByCoiling(input: Coiled, limitsFor: (coiling: Coiling) => Limit[]): Limit[] {
  if (!hasHotCoiling(input)) return limitsFor("cold");
  if (listOf(input.material).every((choice) => coilingFor(choice, input.coiling) === "hot")) return limitsFor("hot");
  const [cold, hot] = [limitsFor("cold"), limitsFor("hot")];
  const onlyHot = hot.filter((limit) => !cold.some((other) => isSameSide(limit, other)));
  return [...cold, ...onlyHot].map((limit): Limit => {
    const [ofCold, ofHot] = [cold, hot].map((limits) => limits.find((other) => isSameSide(limit, other)));
    if (ofCold?.bound === ofHot?.bound) return limit;
    return {
      ...limit,
      meaning: limit.meaning ?? "what the rule set allows for cold or hot coiling",
      bound(values, material) {
        const own = material.coiling === "hot" ? ofHot : ofCold;
        return own ? boundOf(own, values, material) : NO_BOUND[limit.side];
      },
    };
  });
}
