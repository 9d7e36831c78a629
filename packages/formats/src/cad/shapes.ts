import type { CompressionSpring, VoluteSpring } from "@springwright/physics";
import type { AnySpring, AnyTypeName } from "@springwright/problems";
import { type InputsByType, typeNameOf } from "@springwright/problems/internal";
import { compressionShape } from "./compression/shape";
import { extensionShape } from "./extension/shape";
import { leftHanded } from "./left-hand";
import type { SpringShape } from "./shape";
import { conicalShape, variableShape } from "./shaped/shapes";
import { torsionShape } from "./torsion/shape";
import { isVolute, voluteShape } from "./volute/shape";

const shapes: { [Name in AnyTypeName]: SpringShape<InputsByType[Name]["spring"]> } = {
  compression: compressionShape,
  extension: extensionShape,
  torsion: torsionShape,
  conical: conicalShape,
  variable: variableShape,
  volute: voluteShape,
};

/** A spring with a shape. One from @springwright/physics has no `type`. */
export type ShapedSpring = AnySpring | CompressionSpring | VoluteSpring;

export function shapeOf(spring: ShapedSpring): SpringShape<ShapedSpring> {
  const name = isVolute(spring) ? "volute" : typeNameOf(spring as AnySpring);
  const shape = shapes[name] as SpringShape<ShapedSpring>;
  return "hand" in spring && spring.hand === "left" ? leftHanded(shape) : shape;
}
