// The material is built from the design's own properties, not from our grade, so that the rate is the same as in ODOP.
import type { Fields } from "../spring-file/fields";
import type { OdopDesign } from "./design";
import { numberField, type OdopDialect } from "./dialect";

/** A design stores one modulus. The other follows from a Poisson's ratio of 0.3. */
const E_OVER_G = 2.6;

/** From g/mm³ to kg/m³. */
const METRIC_DENSITY = 1e6;

/** The fall of strength with size, if the stored strength follows it. It does not where the user typed the strength. */
function strengthLaw(design: OdopDesign): Fields {
  const [slope, origin, strength] = ["slope_term", "const_term", "tensile_010"].map((name) => design.number(name));
  if (!slope || slope > 0 || origin === undefined || !strength) return {};
  const wire = design.needed("Wire_Dia");
  const byLaw = slope * (Math.log10(wire) - origin) + strength;
  if (!(Math.abs(byLaw / design.needed("Tensile") - 1) < 1e-3)) return {};
  return { strengthDiameter: numberField(wire), strengthLoss: numberField(-slope) };
}

export function materialOf(design: OdopDesign, dialect: OdopDialect): Fields {
  const modulus = design.needed(dialect.modulus) * (design.number("Hot_Factor_Kh") ?? 1);
  const shearModulus = dialect.modulus === "Torsion_Modulus" ? modulus : modulus / E_OVER_G;
  const [grade] = design.text("ASTM/Fed_Spec").split("/");
  return {
    name: grade ? `${grade} (ODOP)` : "ODOP's material",
    youngsModulus: numberField(shearModulus * E_OVER_G),
    shearModulus: numberField(shearModulus),
    tensileStrength: numberField(design.needed("Tensile")),
    density: numberField(design.needed("Density") * (design.units === "metric" ? METRIC_DENSITY : 1)),
    ...strengthLaw(design),
  };
}
