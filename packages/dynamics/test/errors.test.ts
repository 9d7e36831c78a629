import { describe, expect, it } from "vitest";
import { bucklingDeflection, DynamicsError, harmonicResponse, lowestFrequency, modes, staticRate } from "../src";
import { steel } from "./springs";

const helix = steel(1, 10, 8, 3);

function refusal(run: () => unknown): DynamicsError {
  try {
    run();
  } catch (error) {
    if (error instanceof DynamicsError) return error;
    throw error;
  }
  throw new Error("Nothing was refused.");
}

describe("bad input", () => {
  it.each([
    ["wireDiameter", -1, /positive number of metres/],
    ["density", Number.NaN, /kg\/m³/],
    ["youngsModulus", undefined, /pascals/],
    ["meanDiameter", 0.0005, /times the wire diameter/],
    ["pitch", 0.0005, /coils overlap/],
    ["pitch", 3, /give metres/],
    ["shearModulus", 79_000, /give pascals/],
    ["activeCoils", 501, /limit of 500 turns/],
  ])("%s of %s is refused by every analysis", (field, value, remedy) => {
    for (const analysis of [modes, lowestFrequency, bucklingDeflection, staticRate, harmonicResponse]) {
      const { field: named, message } = refusal(() => analysis({ ...helix, [field]: value }));
      expect(named).toBe(field);
      expect(message).toContain(`${field} is ${value}`);
      expect(message).toMatch(remedy);
    }
  });

  it.each([
    [modes, { count: 101 }, "count", /limit of 100 modes/],
    [modes, { count: 2.5 }, "count", /whole number/],
    [modes, { supports: "pinned" }, "supports", /"pinned".*clamped-free/],
    [modes, { deflection: 0.017 }, "deflection", /close at 0.016 m/],
    [modes, { deflection: -0.001 }, "deflection", /0 or more/],
    [modes, { endMass: -1 }, "endMass", /kg/],
    [modes, { elements: 4, count: 19 }, "elements", /too few for 19 modes/],
    [modes, { elementsPerTurn: 1e6 }, "elementsPerTurn", /limit of 20000/],
    [modes, { pointsPerTurn: 0 }, "pointsPerTurn", /whole number/],
    [harmonicResponse, { damping: 2 }, "damping", /such as 0.02/],
    [harmonicResponse, { damping: 0 }, "damping", /list the frequencies/],
    [harmonicResponse, { force: Number.NaN }, "force", /newtons/],
    [harmonicResponse, { frequencies: [] }, "frequencies", /sweep/],
    [harmonicResponse, { frequencies: [5, -5] }, "frequencies", /-5/],
    [harmonicResponse, { range: [50, 10] }, "range", /lower and a higher/],
    [harmonicResponse, { range: [0, 1e9] }, "range", /limit of 100 modes/],
    [harmonicResponse, { input: { direction: "x" } }, "input", /supports hold it/],
    [harmonicResponse, { output: { position: 2 } }, "output.position", /0 to 1/],
  ])("options %# are refused", (analysis, options, field, remedy) => {
    const refused = refusal(() => analysis(helix, options));
    expect(refused.field).toBe(field);
    expect(refused.message).toMatch(remedy);
  });

  it("names a highest frequency that is then accepted", () => {
    const { message } = refusal(() => harmonicResponse(helix, { frequencies: [1e12] }));
    const highest = Number(/up to ([\d.]+) Hz/.exec(message)[1]);
    const { resonances } = harmonicResponse(helix, { frequencies: [highest] });
    expect(resonances).toHaveLength(100);
    expect(resonances.at(-1)).toBeGreaterThan(highest);
  });

  it("accepts a spring that is exactly solid", () => {
    expect(lowestFrequency(helix, { deflection: 8 * 0.002 })).toBeGreaterThan(0);
    expect(lowestFrequency({ ...helix, pitch: helix.wireDiameter })).toBeGreaterThan(0);
  });
});
