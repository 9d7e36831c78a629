// The quantities that always have a value, for the types of results. A test compares these lists with real results.
import type { Quantity } from "@springwright/physics";
import type { Values } from "../design/results";
import type { AnyRequirement, AnySpring, AnyTypeName, TypeNameOf } from "./inputs";

type OfEverySpring = "outerDiameter" | "innerDiameter" | "activeCoils" | "mass" | "tensileStrength";
type OfRoundWire = OfEverySpring | "wireDiameter" | "meanDiameter" | "springIndex" | "surgeFrequency";
type OfPushed = "freeLength" | "solidLength" | "rate" | "solidForce" | "solidStress";
type OfPushedCoil = OfRoundWire | OfPushed | "totalCoils" | "pitch" | "pitchAngle" | "outerDiameterAtSolid";
type OfShaped = OfPushedCoil | `${"large" | "small"}${"Mean" | "Outer" | "Inner"}Diameter` | "largeSpringIndex";
type OfBody = OfRoundWire | "bodyCoils" | "bodyLength";
type OfFit = "leastBore" | "greatestRod";
type OfBlade = "bladeWidth" | "bladeThickness" | "innerRadius" | "outerRadius" | "helixAngle";

type UnderForces = `${"installed" | "working"}${"Length" | "Force"}` | "stroke" | "stress" | "energy";
type UnderPush = UnderForces | "clearance" | "installedStress" | "correctedStress";
type UnderTorques = `${"installed" | "working"}${"Angle" | "Torque"}` | "angularStroke" | "stress" | "energy";

/** `always` holds for any spring of a type. `designed` holds too for one that meets a requirement, since it has loads. */
interface KnownByType extends Record<AnyTypeName, { always: Quantity; designed: Quantity }> {
  compression: { always: OfPushedCoil | OfFit | "maxForce" | "minLength"; designed: UnderPush };
  extension: {
    always: OfBody | OfFit | "freeLength" | "rate" | "initialTension" | "initialStress" | "maxForce" | "maxLength";
    designed: UnderForces;
  };
  torsion: {
    always: OfBody | "freeAngle" | "angularRate" | "maxAngle" | "maxTorque";
    designed: UnderTorques | OfFit | "loadedInnerDiameter" | "loadedBodyLength" | "arborDiameter";
  };
  conical: { always: OfShaped; designed: UnderPush };
  variable: { always: OfShaped | "leastPitch" | "greatestPitch"; designed: UnderPush };
  // A volute requirement may have no forces.
  volute: {
    always: OfEverySpring | OfPushed | OfBlade | "firstContactForce" | "maxForce" | "minLength";
    designed: never;
  };
}

type With<Known extends Quantity> = Values & Record<Known, number>;

/** The quantities of a spring of this type. Those that every such spring has are plain numbers. */
export type ValuesOf<S extends Pick<AnySpring, "type">> = S extends unknown
  ? With<KnownByType[TypeNameOf<S>]["always"]>
  : never;

/** The quantities of a spring that meets this requirement. Those under its loads are plain numbers too. */
export type ValuesFor<R extends AnyRequirement> = R extends unknown
  ? With<KnownByType[TypeNameOf<R>]["always" | "designed"]>
  : never;
