// For `loads`: the preload of an extension spring is its initial tension. The coils and the hooks fix its free length.
import type { ExtensionValues } from "@springwright/physics";
import { evaluateExtensionCoil, usualFreeLength } from "@springwright/physics/internal";
import { forceRulerFor, markAbove, type Ruler, rulerFor, tidy } from "../../design/production/ruler";
import type { Preloading } from "../../design/targets/preload";
import { modelOn } from "./evaluator";
import { pulled } from "./fields";
import type { ExtensionRequirement } from "./input";

/** In newtons. A ruler of three digits has no mark at zero. */
const LEAST_TENSION = 1e-6;

const offsetsOf = (tensions: Ruler, rate: number, freeLength: number): Ruler => ({
  at: (mark) => tensions.at(mark) / rate - freeLength,
  placeOf: (offset) => tensions.placeOf(Math.max(LEAST_TENSION, rate * (offset + freeLength))),
});

export const extensionPreloading: Preloading<ExtensionRequirement, ExtensionValues> = {
  loading: pulled,
  helped: { initialTension: "min", maxLength: "max" },
  helpedInRange: { installedLength: "max", workingLength: "max", travelUsed: "max" },
  onWire(requirement, material, wireDiameter, limits, production) {
    const model = modelOn(requirement, material, wireDiameter, limits);
    const lengths = production && rulerFor(production, "lengthStep");
    const tensions = production && forceRulerFor(production);
    return ([meanDiameter, bodyCoils, rate]) => {
      const usual = usualFreeLength(model, meanDiameter, bodyCoils);
      const freeLength = lengths ? lengths.at(markAbove(lengths, usual)) : usual;
      const tensionAt = (offset: number): number => Math.max(0, rate * (offset + freeLength));
      // The offset is less accurate than the digits that `tidy` keeps. So a tension that is almost on a mark is set to
      // that mark.
      const rounded = (tension: number): number => {
        const mark = tensions && tension > 0 ? tensions.at(Math.round(tensions.placeOf(tension))) : tension;
        return Math.abs(mark - tension) < 1e-9 * tension ? tidy(mark) : tension;
      };
      return {
        offsets: [-freeLength, Number.POSITIVE_INFINITY],
        springAt(offset, forces) {
          const initialTension = tensions ? rounded(tensionAt(offset)) : tensionAt(offset);
          return evaluateExtensionCoil(model, { meanDiameter, bodyCoils, initialTension, freeLength }, forces);
        },
        ruler: tensions && offsetsOf(tensions, rate, freeLength),
      };
    };
  },
};
