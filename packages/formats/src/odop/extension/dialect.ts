import type { Fields } from "../../spring-file/fields";
import type { OdopDesign } from "../design";
import { axialQuantities, numberField, type OdopDialect } from "../dialect";

/** The lengths that the two hooks add to the body. */
const hookLengths = (design: OdopDesign): number[] => [
  design.needed("L_End"),
  design.needed("L_Extended_End") + (design.number("End_Extension") ?? 0),
];

const hookHeightOf = (design: OdopDesign): number => hookLengths(design).reduce((a, b) => a + b) / 2;

/** Our ends with the same ratio of hook height to inner diameter. If none has it, the height is given too. */
function hooksOf(design: OdopDesign): Fields {
  const ratio = hookHeightOf(design) / (design.needed("OD_Free") - 2 * design.needed("Wire_Dia"));
  if (Math.abs(ratio - 1) < 1e-6) return { ends: "full-loop" };
  if (Math.abs(ratio - 0.75) < 1e-6) return { ends: "machine-hook" };
  return { ends: ratio > 1.1 ? "extended-hook" : "full-loop", hookHeight: numberField(hookHeightOf(design)) };
}

export const extensionDialect: OdopDialect = {
  type: "extension",
  loads: ["Force_1", "Force_2"],
  modulus: "Torsion_Modulus",
  // ODOP's Weight and Energy of an extension spring are defined in other ways than ours.
  quantities: {
    ...axialQuantities,
    Coils_T: "bodyCoils",
    L_Body: "bodyLength",
    Initial_Tension: "initialTension",
    Stress_Initial: "initialStress",
    Stress_Hook: "hookBendingStress",
  },
  safetyFactors: { FS_2: ["stress", "Stress_Lim_Stat"], FS_Hook: ["hookBendingStress", "Stress_Lim_Bend"] },
  settings: ["End_Extension"],
  keys: (design, kind) => ({
    ...(kind === "spring" && {
      bodyCoils: numberField(design.needed("Coils_T")),
      initialTension: numberField(design.needed("Initial_Tension")),
    }),
    ...hooksOf(design),
    hookCoils: numberField(design.needed("Hook_Deflect_All")),
    stressFactor: "wahl",
  }),
  remarks(design) {
    const [first, second] = hookLengths(design);
    return Math.abs(first - second) > 1e-6 * first
      ? ["The two hooks differ in height. Both are given their mean."]
      : [];
  },
};
