// How torsion springs vary in a batch.
import type { Pair } from "@springwright/physics";
import {
  angularRateOf,
  evaluateTorsionBody,
  outsideToleranceScope,
  rateTolerance,
  type ToleranceGrade,
  type TorsionModel,
  type TorsionValues,
  torsionTolerances,
} from "@springwright/physics/internal";
import type { Batch, Corner } from "../../design/production/corners";
import type { Tolerances } from "../../design/production/tolerances";
import type { RawValues } from "../../design/verdict/limits";

function tolerancesOf(model: TorsionModel, spring: TorsionValues, grade: ToleranceGrade): Tolerances {
  const { torque, ...others } = torsionTolerances(model.material, spring, grade);
  const onLoad = Number.isNaN(spring.workingTorque) ? Number.NaN : torque;
  return { ...others, installedTorque: onLoad, workingTorque: onLoad };
}

function cornerOf(model: TorsionModel, spring: TorsionValues, tolerances: Tolerances, corner: Corner): RawValues {
  const { bodyCoils, installedAngle, workingAngle } = spring;
  const wireDiameter = spring.wireDiameter + corner.wire * tolerances.wireDiameter;
  const meanDiameter = spring.meanDiameter + corner.diameter * tolerances.meanDiameter;
  const rate = spring.angularRate * (1 + corner.rate * rateTolerance(tolerances.grade));
  // The standard's tolerances on the free angle and on the torque say nearly the same. The wider one covers both.
  const ofTorque = Number(tolerances.workingTorque) / spring.angularRate;
  const angleError = corner.position * Math.max(Number(tolerances.freeAngle), ofTorque);
  const torques: Pair = [
    rate * Math.max(0, installedAngle + angleError),
    rate * Math.max(0, workingAngle + angleError),
  ];

  // The maker keeps the rate in tolerance whatever the other errors are; here that scales the modulus.
  const scale = rate / angularRateOf({ ...model, wireDiameter }, meanDiameter, bodyCoils);
  const cornerModel = {
    ...model,
    wireDiameter,
    wire: { ...model.wire, youngsModulus: scale * model.wire.youngsModulus },
  };
  const values = evaluateTorsionBody(cornerModel, { meanDiameter, bodyCoils }, torques);
  // The legs' two positions stay as drawn, and the play on the arbor and in the bore already includes the tolerance.
  values.installedAngle = installedAngle;
  values.workingAngle = workingAngle;
  values.angularStroke = spring.angularStroke;
  values.freeAngle = spring.freeAngle + corner.position * Number(tolerances.freeAngle);
  values.leastBore = spring.leastBore;
  values.greatestRod = spring.greatestRod;
  return values;
}

export const torsionBatch = (model: TorsionModel, grade: ToleranceGrade): Batch<TorsionValues> => ({
  standard: "DIN 2194",
  outsideScope: (spring) => outsideToleranceScope(spring),
  tolerancesOf: (spring) => tolerancesOf(model, spring, grade),
  cornerOf: (spring, tolerances, corner) => cornerOf(model, spring, tolerances, corner),
});
