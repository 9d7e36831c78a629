import { type Message, measure, notes, say } from "../../design/text/message";
import { transitionForce, type VariableRequirement } from "./input";

/** A transition outside the two forces leaves one of the two rates unused. */
export function transitionWarnings(requirement: VariableRequirement): Message[] {
  const [installed, working] = requirement.forces;
  const transition = transitionForce(requirement);
  const at = say`The transition is at ${measure(transition, "force")}`;
  const remedy = "Check the transition and its unit, or design a compression spring.";
  return notes(
    transition <= installed &&
      say`${at}, which is not above the installed force, so the first rate is never used. ${remedy}`,
    transition >= working &&
      say`${at}, which is not below the working force, so the second rate is never used. ${remedy}`,
  );
}
