import type { OdopDesign } from "../design";
import { axialQuantities, numberField, type OdopDialect } from "../dialect";

/** Solid length = wire diameter × (total coils + this). It is 1 for unground ends. */
const addedAtSolid = (design: OdopDesign): number => design.needed("Add_Coils@Solid");

const PIGTAIL = 6;

function endsOf(design: OdopDesign): string {
  const form = design.needed("Inactive_Coils") > 1 ? "closed" : "open";
  return addedAtSolid(design) > 0 ? form : `${form}-ground`;
}

const usualDeadCoils: Record<string, number> = { open: 0, "open-ground": 1, closed: 2, "closed-ground": 2 };

export const compressionDialect: OdopDialect = {
  type: "compression",
  loads: ["Force_1", "Force_2"],
  modulus: "Torsion_Modulus",
  quantities: {
    ...axialQuantities,
    Coils_T: "totalCoils",
    L_Solid: "solidLength",
    Force_Solid: "solidForce",
    Stress_Solid: "solidStress",
    Weight: "mass",
    Energy: "energy",
  },
  safetyFactors: { FS_2: ["stress", "Stress_Lim_Stat"], FS_Solid: ["solidStress", "Stress_Lim_Stat"] },
  settings: [],
  keys(design, kind) {
    const [ends, deadCoils, added] = [endsOf(design), design.needed("Inactive_Coils"), addedAtSolid(design)];
    const isHot = /^hot/i.test(design.text("Process"));
    const totalCoils = design.needed("Coils_T");
    return {
      ...(kind === "spring" && {
        totalCoils: numberField(totalCoils),
        freeLength: numberField(design.needed("L_Free")),
        ...(added > 1 && { listedSolidLength: numberField((totalCoils + added) * design.needed("Wire_Dia")) }),
      }),
      ends,
      ...((isHot || deadCoils !== usualDeadCoils[ends]) && { deadCoils: numberField(deadCoils) }),
      ...((added < 0 || (isHot && added === 0)) && { groundAway: numberField(-added) }),
      ...(isHot && { coiling: "hot" }),
      stressFactor: "wahl",
    };
  },
  remarks(design) {
    const added = addedAtSolid(design);
    return [
      ...(added > 0 && added !== 1 ? [`Add_Coils@Solid is ${added}, but unground ends add 1 here.`] : []),
      ...(design.number("End_Type") === PIGTAIL
        ? ["Pigtail ends have no counterpart, and are drawn as closed ends."]
        : []),
    ];
  },
};
