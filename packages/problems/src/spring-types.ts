import { compression } from "./compression/type";
import { type Fault, FaultList, throwIfAny } from "./faults";
import type { Assessment, Requirement, Spring, SpringTypeName } from "./model";
import type { SpringType } from "./spring-type";
import { volute } from "./volute/type";

const springTypes: Record<SpringTypeName, SpringType> = { compression, volute };

export function typeOf({ type = "compression" }: { type?: SpringTypeName }): SpringType {
  const list = new FaultList();
  list.oneOf(["type"], type, Object.keys(springTypes));
  throwIfAny(list.faults);
  return springTypes[type];
}

/** Everything wrong with a spring, which may be incomplete. */
export const springFaults = (spring: Partial<Spring>): Fault[] => typeOf(spring).springFaults(spring);

/** Everything wrong with a requirement, which may be incomplete. */
export const requirementFaults = (requirement: Partial<Requirement>): Fault[] =>
  typeOf(requirement).requirementFaults(requirement);

/**
 * Every quantity and check of a spring. With `vibration: false` the beam model runs only where a limit needs it.
 * Throws an InvalidSpringError if the spring cannot exist.
 */
export function check<S extends Spring>(spring: S, { vibration = true }: { vibration?: boolean } = {}): Assessment<S> {
  throwIfAny(springFaults(spring));
  return typeOf(spring).assess(spring, vibration) as Assessment<S>;
}
