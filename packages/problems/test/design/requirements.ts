import { wireSeries } from "@springwright/physics";
import fc from "fast-check";

export const valve = { material: "DH", forces: [272, 680], stroke: 0.01016, fatigue: { cycles: 1e7 } };

export const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((step) => min * (max / min) ** (step / 1e6));

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** Typical sizes of each quantity, from which random limits are drawn. */
const typical = ({ force, stroke }) => {
  const d = 1.3e-4 * Math.sqrt(force);
  return {
    outerDiameter: 10 * d,
    innerDiameter: 7 * d,
    freeLength: 3 * stroke + 12 * d,
    workingLength: stroke + 12 * d,
    solidForce: 1.5 * force,
    totalCoils: 11,
    stress: 6e8,
    surgeFrequency: 250,
    clearance: 2 * d,
  };
};

const goals = fc.oneof(
  fc.constant({}),
  fc
    .constantFrom("outerDiameter", "freeLength", "solidLength", "stress", "wireDiameter", "totalCoils", "solidStress")
    .map((minimize) => ({ minimize })),
  fc
    .constantFrom("surgeFrequency", "innerDiameter", "bucklingSafety", "rate", "mass")
    .map((maximize) => ({ maximize })),
);

export const requirements = fc
  .record({
    force: between(5, 3000),
    stroke: between(0.003, 0.05),
    preload: fc.constantFrom(0, 0.2, 0.4, 0.6),
    room: maybe(between(0.8, 2.5)),
    goal: goals,
    limits: fc.array(
      fc.tuple(fc.constantFrom(...Object.keys(typical({}))), fc.constantFrom("min", "max"), between(0.5, 2)),
      { maxLength: 3 },
    ),
    conditions: fc.record({
      material: fc.constantFrom("DH", "SL", "VDSiCr", "A228", "A313", ["A229", "SM"]),
      rules: fc.constantFrom("en-13906", "shigley"),
      ends: fc.constantFrom("closed-ground", "closed", "open-ground", "open"),
      seating: fc.constantFrom("fixed-fixed", "fixed-fixed", "fixed-pinned", "pinned-pinned", "fixed-free", "guided"),
      fatigue: maybe(fc.constant({ cycles: 1e7 })),
      operatingFrequency: maybe(between(1, 15)),
      stressFactor: maybe(fc.constantFrom("wahl", "direct-shear")),
      wireTolerance: maybe(fc.constant(2e-5)),
      coilStep: maybe(fc.constantFrom(0.25, 0.5, 1)),
    }),
  })
  .map(({ force, stroke, preload, room, goal, limits, conditions }) => {
    const sizes = typical({ force, stroke });
    const working = room * sizes.workingLength;
    return {
      ...conditions,
      ...goal,
      forces: [preload * force, force],
      ...(room > 1.6 ? { lengths: [working + stroke, working] } : { stroke }),
      limits: Object.fromEntries(limits.map(([name, side, scale]) => [name, { [side]: sizes[name] * scale }])),
    };
  });

/** The stock wires near the size that a force calls for. */
export const likelyWires = ({ forces }) =>
  wireSeries["din-2076"].filter((size) => Math.abs(Math.log(size / (1.7e-4 * Math.sqrt(forces[1])))) < 0.5);

/** Lower is better. */
export const scoreOf = ({ minimize, maximize }, values) =>
  maximize ? -Math.min(values[maximize] ?? 1e30, 1e30) : values[minimize ?? "mass"];
