import { describe, expect, test } from "vitest";
import { findPaper, findProblem, papers } from "../../src";
import { signTest } from "../../src/published/statistics";

const brief = { seeds: 3, budget: 300 };
const audits = new Map();

/** Each paper is audited once, briefly. */
function published(name) {
  if (!audits.has(name)) {
    const progress = [];
    audits.set(name, {
      progress,
      audit: findPaper(name).audit({ ...brief, onProgress: (each) => progress.push(each) }),
    });
  }
  return audits.get(name);
}

const tableOf = (audit, title) => audit.tables.find((table) => table.title.includes(title));

function columnOf({ columns, rows }, label, printed = false) {
  const index = columns.findIndex((column) => column.label === label && Boolean(column.printed) === printed);
  return rows.map((row) => row[index]);
}

const closeTo = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test.each(papers.map(({ name }) => name))("%s gives plain data in the common shape, and reports progress", (name) => {
  const { audit, progress } = published(name);
  expect(JSON.parse(JSON.stringify(audit))).toEqual(audit);
  expect(audit).toMatchObject({ name, asPublished: true, ok: true });
  expect(JSON.stringify(audit)).not.toMatch(/NaN|undefined|Infinity/);
  for (const { columns, rows } of audit.tables)
    for (const row of rows)
      expect(row.map((cell) => (cell === null ? "number" : typeof cell))).toEqual(
        columns.map(({ decimals }) => (decimals === undefined ? "string" : "number")),
      );
  for (const { x, y, series } of audit.charts) {
    const inside = (value, { range }) => value >= range[0] && value <= range[1];
    expect(
      series.flatMap(({ points }) => points).filter((point) => !inside(point[0], x) || !inside(point[1], y)),
    ).toEqual([]);
  }
  const shares = progress.map(({ share }) => share);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  for (const problem of findPaper(name).problems) expect(findPaper(findProblem(problem).name).name).toBe(name);
});

describe("Li", () => {
  test("reproduces table I, and shows the stroke that each spring really has", () => {
    const { audit } = published("li");
    const table = tableOf(audit, "Table I");
    expect(columnOf(table, "n by eq. 6")).toEqual(closeTo([5.215, 5.771, 7.386, 12.5, 4.075], 3));
    expect(columnOf(table, "n by eq. 6")).toEqual(closeTo(columnOf(table, "n by eq. 6", true), 2));
    expect(audit.broken).toHaveLength(5);
    expect(audit.broken[0]).toMatchObject({ value: expect.closeTo(6.82, 2), limit: 10.16 });
  });

  test("two variables and three with an equality find one spring; without the equality the stroke is wrong", () => {
    const { audit } = published("li");
    const optima = tableOf(audit, "three formulations");
    const [two, three, unconstrained] = columnOf(optima, "Volume");
    let least = Infinity;
    for (let C = 4; C <= 12; C += 0.001) {
      const d = Math.sqrt((8 * ((4 * C - 1) / (4 * C - 4) + 0.615 / C) * 680 * C) / (Math.PI * 450));
      const n = (78_500 * d * 10.16) / (8 * C ** 3 * 408);
      if (n >= 2 && n <= 30) least = Math.min(least, (Math.PI ** 2 / 4) * d ** 3 * C * (n + 2));
    }
    expect([two / least, three / least]).toEqual(closeTo([1, 1], 3));
    expect(unconstrained).toBeLessThan(least / 2);
    expect(columnOf(optima, "Stroke")[2]).toBeLessThan(5);
    const [, solvedTwo, withTwo, solvedThree, withThree] = tableOf(audit, "Two variables").rows[0];
    expect([solvedTwo, solvedThree]).toEqual([3, 3]);
    expect(withTwo).toBeLessThan(withThree);
  });

  test("audits a user's spring", () => {
    // k = 81500 × 2⁴/(8 × 20³ × 8) = 2.547 N/mm, so 51 N moves it by 20.02 mm.
    const spring = {
      wireDiameter: 2,
      meanDiameter: 20,
      installedForce: 0,
      workingForce: 51,
      stroke: 20,
      shearModulus: 81_500,
    };
    const audit = (activeCoils) => findPaper("li").audit({ ...brief, parameters: { ...spring, activeCoils } });
    expect(audit(8)).toMatchObject({ ok: true, asPublished: false, broken: [] });
    expect(audit(6)).toMatchObject({ ok: false, broken: [{ value: expect.closeTo(15.02, 2) }] });
  });
});

describe("Xiao", () => {
  test("the printed optimum breaks the stress and fatigue limits, and the conflict is named", () => {
    const { audit } = published("xiao");
    expect(audit.broken).toMatchObject([
      { constraint: "shear stress", value: expect.closeTo(425, 0), limit: 350, withinRounding: false },
      { constraint: "fatigue safety", limit: 1.9, withinRounding: false },
    ]);
    expect(columnOf(audit.tables[0], "Mass")[0]).toBeCloseTo(5.44, 2);
    expect(audit.summary).toMatch(
      /deflection, surge frequency and fatigue safety together while n ≥ 4.5\. .* 7\.27314 g/,
    );
    expect(columnOf(audit.tables[1], "Feasible").slice(0, 2)).toEqual(["no", "no"]);
  });

  test("on a user's numbers, nothing printed is shown", () => {
    const audit = findPaper("xiao").audit({ ...brief, parameters: { fatigueSafety: "1.5" } });
    expect(audit).toMatchObject({ ok: true, asPublished: false, broken: [], parameters: { fatigueSafety: 1.5 } });
    expect(audit.tables.flatMap(({ columns }) => columns).filter(({ printed }) => printed)).toEqual([]);
  });
});

describe("Yazdani", () => {
  test.each([
    ["Energy", (row) => (row === 0 ? 0.0035 : 0.0005)],
    ["Mass", () => 0.003],
    ["Stress", () => 0.002],
  ])("reproduces all nine rows of table 1: %s", (label, tolerance) => {
    const table = tableOf(published("yazdani").audit, "Table 1");
    const printed = columnOf(table, label, true);
    expect(printed).toHaveLength(9);
    for (const [row, value] of columnOf(table, label).entries())
      expect(Math.abs(value / printed[row] - 1)).toBeLessThan(tolerance(row));
  });

  test("the reference front passes through the three true points", () => {
    const energies = columnOf(tableOf(published("yazdani").audit, "most energy"), "Reference");
    expect([energies[7], energies[5], energies[1]]).toEqual(closeTo([14.583, 15.103, 15.464], 2.7));
  });

  test("the study finds that replacing most of the population makes the front worse", () => {
    const audit = findPaper("yazdani").audit({ seeds: 4, budget: 2000, parameters: { immigration: 0.9 } });
    expect(audit.asPublished).toBe(true);
    const [plain, flooded] = columnOf(tableOf(audit, "immigration"), "Mean hypervolume");
    expect(flooded).toBeLessThan(plain);
    expect(plain).toBeLessThan(100);
  });

  test("explains a front of one point, and one of none", () => {
    const fixed = { minWidth: 62.5, maxRadius: 49, minCoils: 4, maxCoils: 4 };
    expect(findPaper("yazdani").audit({ ...brief, parameters: fixed }).summary).toMatch(
      /one point: 2811 g and 15.43 J/,
    );
    expect(findPaper("yazdani").audit({ ...brief, parameters: { allowableStress: 50 } })).toMatchObject({
      ok: false,
      summary: expect.stringContaining("No design meets the limit on stress at solid"),
    });
  });

  test("the sign test is the binomial distribution's", () => {
    expect([signTest(9, 1), signTest(0, 5), signTest(4, 4)]).toEqual(closeTo([22 / 1024, 2 / 32, 1], 12));
  });
});

test("Ebenezer: all seven methods run, and the printed frequencies are marked as not reproduced", () => {
  const { audit } = published("ebenezer");
  expect(tableOf(audit, "run here").rows).toHaveLength(8);
  expect(columnOf(tableOf(audit, "table 3"), "f1")[1]).toBeCloseTo(179.8, 1);
  expect(columnOf(tableOf(audit, "table 4"), "f1")[1]).toBeCloseTo(82.1, 1);
  const of = (design) => audit.broken.filter((each) => each.design === design);
  expect(of("Firefly, table 4")).toMatchObject([{ constraint: "first frequency", limit: 110, withinRounding: false }]);
  expect(of("Firefly, table 3")).toMatchObject([{ constraint: "fatigue safety", withinRounding: true }]);
  const unexplained = audit.notes.filter(({ kind }) => kind === "not-reproduced").map(({ text }) => text);
  expect(unexplained.join()).toMatch(/53\.323 Hz.*82\.1 Hz.*142\.35 Hz.*179\.8 Hz/);
});

test.each([
  [() => findPaper("wahl"), /No paper is named "wahl". Choose from li, fattouh/],
  [() => findPaper("li").audit({ seeds: 1 }), /seeds is 1; it must be a whole number from 2/],
  [() => findPaper("li").audit({ parameters: { d: 3 } }), /no parameter "d". Choose from wireDiameter/],
  [() => findPaper("li").audit({ parameters: { workingForce: 100 } }), /installedForce is 272; it must be below/],
])("bad input is refused: %#", (call, message) => {
  expect(call).toThrow(message);
});
