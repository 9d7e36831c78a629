import { expect, test } from "vitest";
import { response, vibration } from "../src/work/jobs/details";

// At a pitch of 10 mm the four active coils close after 24 mm, and the ends leave 6 mm more to solid.
const spring = {
  material: "DH",
  ends: "open-ground",
  wireDiameter: 0.004,
  meanDiameter: 0.032,
  activeCoils: 4,
  freeLength: 0.05,
};

test("open ground ends vibrate when compressed past the closing of the active coils", () => {
  const held = { spring, supports: "clamped-clamped", deflection: 0.027 };
  const closed = vibration({ ...held, deflection: 0.024 });
  expect(vibration(held).modes[0].frequency).toBeCloseTo(closed.modes[0].frequency, 6);
  expect(response({ ...held, stiffness: false }).buckled).toBe(false);
});
