// What a result says about a spring that passes, and about a requirement that is probably not meant.
import { check, design } from "@springwright/problems";
import { mustBePreset } from "@springwright/problems/internal";
import { describe, expect, it } from "vitest";
import { describeSpring, formatMessage, readRequirement, readSpring } from "../src";
import { describeWorstCase } from "../src/internal";

const texts = (messages) => messages.map((message) => formatMessage(message, "metric")).join("\n");
const checked = (text) => check(readSpring(text).spring);
const designed = (text, options) => design(readRequirement(text).requirement, options);
const conflictTexts = (text) => texts(designed(text).conflicts.map(({ message }) => message));

describe("presetting", () => {
  // τ = G d s / (π D² n) with 48 or 32 mm to solid is 995 or 664 MPa. DH at 2 mm has about 1980 MPa, and yields at 45% of that.
  const coil = "material: DH\nwireDiameter: 2\nmeanDiameter: 16\nactiveCoils: 9.777\n";
  const [high, low] = [71.55, 55.55].map((length) => `${coil}freeLength: ${length}\n`);
  const needs = (text) => {
    const { spring, values } = checked(text);
    return mustBePreset(spring, values);
  };

  it("is required where the EN limit relies on it", () => {
    expect(needs(high)).toBe(true);
    expect(texts(checked(high).assumptions)).toMatch(
      /must be preset: without that, it yields from about 89\d(\.\d)? MPa/,
    );
  });

  it("is left open at a low stress and under Shigley's rules, and the input's word stands", () => {
    expect([low, `${high}rules: shigley`, `${high}preset: false`, `${low}preset: true`].map(needs)).toEqual([
      undefined,
      undefined,
      false,
      true,
    ]);
  });
});

describe("the worst case", () => {
  const latch = "material: DH\nforces: [20, 40]\nlengths: [40, 30]\n";

  it("advises production only for limits that production holds", () => {
    expect(describeWorstCase(designed(latch).best)).toMatch(
      /^The worst case is beyond the limits on: solid stress.*nominal spring only/,
    );
    const narrow = designed(`${latch}limits: {outerDiameter: {max: 10}}`).best;
    expect(describeWorstCase(narrow)).toMatch(/would break the limits on: outer diameter[^.]*\. To allow/);
    const failed = check({ ...narrow.spring, production: {} }).checks.filter(({ ok }) => !ok);
    expect(failed.map(({ quantity }) => quantity)).toEqual(["outerDiameter"]);
  });

  it("names a tolerance that can take the preload away", () => {
    const { best } = designed("material: DH\nforces: [2, 200]\nstroke: 20");
    expect(best.tolerances.installedForce).toBeGreaterThan(1);
    expect(describeWorstCase(best)).toMatch(/tolerance on the installed force is ±\d+%/);
  });
});

describe("warnings", () => {
  const hinge = "type: torsion\nmaterial: DH\ntorques: [120, 380]\nangularStroke: 85\nfreeAngle: 270\n";

  it("a designed torsion spring keeps its free angle, so that other coils fail", () => {
    const { spring } = designed(hinge).best;
    expect(check(spring).ok).toBe(true);
    expect(check({ ...spring, bodyCoils: spring.bodyCoils + 0.25 }).ok).toBe(false);
  });

  it("a rate that the free angle changes is named", () => {
    // E d⁴ / (64 D n) is 4.994 N·mm a degree for 10 coils, with E = 206,000 MPa.
    const coil = "type: torsion\nmaterial: DH\nwireDiameter: 2\nmeanDiameter: 18\nangularRate: 4.994\nfreeAngle: ";
    expect(texts(checked(`${coil}90`).assumptions)).toMatch(/a rate of 4.994 .* 10.25 body coils/);
    expect(texts(checked(`${coil}0`).assumptions)).not.toMatch(/a rate of/);
  });

  it("an arbor that is too thin to guide", () => {
    const coil = "type: torsion\nmaterial: DH\nwireDiameter: 2\ninnerDiameter: 20\nbodyCoils: 6\ntorques: [100, 300]\n";
    expect(texts(checked(`${coil}rod: 6`).warnings)).toMatch(/6 mm arbor is too thin/);
    expect(texts(checked(`${coil}rod: 16`).warnings)).toBe("");
  });

  it("a hook that is too low", () => {
    // The body is 21 mm long, and a half loop 4.95 mm high.
    const body =
      "type: extension\nmaterial: DH\nwireDiameter: 1\nmeanDiameter: 10\nbodyCoils: 20\ninitialTension: 2.5\n";
    expect(texts(checked(`${body}freeLength: 23`).warnings)).toMatch(/Each hook is only 1 mm high.* 4.95 mm/);
    expect(texts(checked(`${body}freeLength: 24`).warnings)).toMatch(/Each hook is only 1.5 mm high.* 4.95 mm/);
    expect(checked(`${body}freeLength: 24`).ok).toBe(true);
    expect(texts(checked(`${body}freeLength: 31`).warnings)).not.toMatch(/Each hook/);
  });

  it("a hook that is lower than the wire is thick fails, and is not designed", () => {
    const body =
      "type: extension\nmaterial: DH\nwireDiameter: 1\nmeanDiameter: 10\nbodyCoils: 20\ninitialTension: 2.5\n";
    const { ok, warnings } = checked(`${body}freeLength: 22.6`);
    expect(ok).toBe(false);
    expect(texts(warnings).match(/Each hook is only 0.8 mm high/g)).toHaveLength(1);
    const need = "type: extension\nmaterial: DH\nforces: [20, 60]\nstroke: 20\n";
    expect(conflictTexts(`${need}hookHeight: 0.3`)).toMatch(/hook/i);
  });

  it.each([
    [75, /first rate is never used/],
    [200, /^$/],
    [500, /second rate is never used/],
  ])("a transition at %d N between forces of 100 and 400 N", (transition, warning) => {
    const need = `type: variable\nmaterial: DH\nforces: [100, 400]\nrates: [10, 20]\ntransition: ${transition}`;
    const lines = texts(designed(need, { alternatives: 0 }).best.warnings).split("\n");
    expect(lines.filter((line) => line.includes("transition")).join()).toMatch(warning);
  });

  it("none for 3/8 in wire of a grade that ends at 9.5 mm", () => {
    const coil = "units: us\nmaterial: A401\nmeanDiameter: 3\nactiveCoils: 8\nfreeLength: 8\n";
    expect(texts(checked(`${coil}wireDiameter: 0.375`).warnings)).not.toMatch(/extrapolated/);
    expect(texts(checked(`${coil}wireDiameter: 0.39`).warnings)).toMatch(/extrapolated/);
  });

  it("a material's name that ends in its form", () => {
    const values = { bladeThickness: 0.004 };
    expect(
      describeSpring({ spring: { type: "volute" }, values, material: "C75S strip" }, "metric", { mass: false }),
    ).toBe("4 mm C75S strip");
  });
});

describe("conflicts", () => {
  it("say when fatigue is the cause", () => {
    const fork = `type: variable
material: VDSiCr
forces: [150, 1100]
rates: [6.5, 9.5]
transition: 75 mm
seating: guided
limits: {outerDiameter: {max: 35}, freeLength: {max: 300}}
`;
    expect(designed(fork, { alternatives: 0 }).ok).toBe(true);
    expect(conflictTexts(`${fork}fatigue: {cycles: 1e6}`)).toMatch(/For a static load, a spring would fit/);
  });

  it("say that a limit of one value is both bounds", () => {
    const need = "material: DH\nforces: [20, 40]\nlengths: [40, 30]\nwires: [1.1]\nlimits: {outerDiameter: 14}";
    expect(conflictTexts(need)).toMatch(/asks for exactly that value/);
  });

  it("a cone is found in a narrow range of springs, where a search can stop just short", () => {
    const contact = "type: conical\nmaterial: '1.4310'\nforces: [4, 9]\nlengths: [7, 4]\n";
    const limits = "limits: {outerDiameter: {max: 11.4}, solidLength: {max: 2}}";
    expect(designed(contact + limits, { alternatives: 0, explain: false }).ok).toBe(true);
  });
});
