// A spring that cannot work must fail, and no input may be dropped in silence.
import { expect, it } from "vitest";
import { run, scratchFolder } from "./run";

const scratch = scratchFolder();
const json = (command, input) => {
  const { status, stderr, json } = run([command, "-", "--json"], input);
  return { status, stderr, ...json() };
};

it("an overloaded volute spring fails in one sentence, whatever its limits", () => {
  const spring = `type: volute
material: {youngsModulus: 206 GPa, shearModulus: 79.3 GPa, density: 7850, tensileStrength: 1400 MPa}
bladeWidth: 62.5
bladeThickness: 4
innerRadius: 49
activeCoils: 4
freeLength: 100
forces: [300 N, 80000 N]
limits: {solidForce: {min: 500}}`;
  const message = "The spring goes solid at 1106 N, so it cannot reach its working force of 80000 N.";
  expect(json("check", spring)).toMatchObject({ status: 1, ok: false, impossible: { code: "past-solid", message } });
});

it("a spring past solid shows no negative length", () => {
  const spring = "material: DH\nwireDiameter: 1.1\nod: 10\ntotalCoils: 12.5\nfreeLength: 49\nforces: [10, 500]";
  const { status, stdout } = run(["check", "-"], spring);
  expect(status).toBe(1);
  expect(stdout).toContain("FAILS: it goes solid before it reaches its working load");
  expect(stdout).not.toMatch(/[-−][\d.]+ mm/);
});

it("fatigue: alone means true, and each empty value is named", () => {
  const { spring, stderr, warnings } = json(
    "design",
    "material: DH\nforces: [272, 680]\nstroke: 10.16\nfatigue:\nlimits:\n  outerDiameter:\n",
  );
  expect(spring.mass).toBeCloseTo(118.4, 1);
  expect(stderr).toMatch(
    /stdin:4: fatigue: warning: has no value.*\nstdin:6: limits.outerDiameter: warning: has no value/,
  );
  expect(warnings.slice(0, 2)).toEqual([
    expect.stringMatching(/^fatigue:/),
    expect.stringMatching(/^limits.outerDiameter:/),
  ]);
});

it("fine wire is not ground unless the file says so, and then with a warning", () => {
  const need =
    "units: us\nmaterial: music wire\nforces: [0, 1.2]\nrate: {min: 3, max: 3.5}\nlimits: {od: {max: 0.25}, solidLength: {max: 0.12}}\n";
  const saved = scratch("fine.yaml");
  expect(run(["design", "-", "--save", saved], need).status).toBe(0);
  const { ok, spring } = run(["check", saved, "--json"]).json();
  expect(ok).toBe(true);
  expect(spring.wireDiameter).toBeLessThan(0.5);
  expect(spring.solidLength).toBeCloseTo((spring.totalCoils + 1.5) * spring.wireDiameter, 9);
  expect(json("design", `${need}ends: closed-ground`).warnings.join()).toContain("seldom ground");
});

it("a guided spring says what guide it needs, and fits the bore that it is given", () => {
  const need =
    "material: DH\nforces: [10, 30]\nlengths: [100, 60]\nseating: guided\nlimits: {outerDiameter: {max: 20}}\n";
  expect(json("design", need).warnings.join()).toMatch(
    /would buckle. It needs a bore of [\d.]+ mm to [\d.]+ mm, or a rod of/,
  );
  const { spring } = json("design", `${need}bore: 20`);
  expect(spring.leastBore).toBeLessThanOrEqual(20);
  expect(20 - spring.outerDiameter).toBeLessThanOrEqual(0.3 * spring.meanDiameter + 1e-6);
});

it("a spring file may give a rate, both counts of coils, a length and one force", () => {
  const spring = "material: DH\nwireDiameter: 1.2\nouterDiameter: 9\n";
  expect(json("check", `${spring}freeLength: 30\nrate: 5.5 N/mm`).spring.activeCoils).toBeCloseTo(
    (81500 * 1.2 ** 4) / (8 * 7.8 ** 3 * 5.5),
    9,
  );
  expect(json("check", `${spring}length: 30\nactiveCoils: 8\ntotalCoils: 10\nforces: 40 N`).spring).toMatchObject({
    freeLength: 30,
    activeCoils: 8,
    installedForce: 0,
    workingForce: 40,
  });
});

it("a large limit in a file is not taken for a unit mistake", () => {
  expect(json("design", "material: DH\nforces: [10, 30]\nstroke: 10\nlimits: {freeLength: {max: 99999}}").ok).toBe(
    true,
  );
});
