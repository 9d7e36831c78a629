// The geometry of a spring that a program gives. It is separate from mesh.ts, so that the web app can draw a spring
// without loading the code that validates it.

import type { CompressionSpring, VoluteSpring } from "@springwright/physics";
import type { GivenSpring } from "@springwright/problems";
import { inStandardForm } from "@springwright/problems/internal";
import { type CentreLine, centreLineOf, type GeometryOptions, type SpringMesh, surfaceMesh } from "./mesh";
import type { ShapedSpring } from "./shapes";
import { isVolute } from "./volute/shape";

/** A spring with its dimensions in any of their forms, or one from `@springwright/physics`. */
export type GivenShape = GivenSpring | CompressionSpring | VoluteSpring;

/** Throws an InvalidSpringError if the standard dimensions do not follow from the given ones. */
export const standardShape = (spring: GivenShape): ShapedSpring => (isVolute(spring) ? spring : inStandardForm(spring));

/** The centre line of a spring at any deflection, end coils included. */
export const springCentreLine = (spring: GivenShape, options: GeometryOptions = {}): CentreLine =>
  centreLineOf(standardShape(spring), options);

/** A watertight triangle mesh of a spring at any deflection, with closed and ground ends as made. */
export const springMesh = (spring: GivenShape, options: GeometryOptions = {}): SpringMesh =>
  surfaceMesh(standardShape(spring), options);
