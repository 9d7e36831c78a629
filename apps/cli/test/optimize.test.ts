import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { main, run, scratchFolder } from "./run";

const file = scratchFolder();

const guessing = (body = "") => `export default {
  name: "guessing",
  *search({ dimension, random, budget }) {
    ${body}
    while (true) yield [Array.from({ length: dimension }, random.uniform)];
  },
};`;

describe("solve", () => {
  test("gives the published optimum as JSON", () => {
    const { status, json } = run(["solve", "sandgren", "--json", "--seed", "7"]);
    expect(status).toBe(0);
    expect(json()).toMatchObject({
      x: [9, expect.closeTo(1.223041, 6), 0.283],
      objectives: [expect.closeTo(2.6585592, 6)],
      feasible: true,
      evaluations: expect.any(Number),
      stopReason: "converged",
    });
  });

  test("shows the optimum and the constraints at limit as text", () => {
    const { stdout, stderr } = run(["solve", "arora"]);
    expect(stdout).toMatch(/0\.012665233 in³/);
    expect(stdout).toMatch(/shear stress .* at limit/);
    expect(stderr).toBe("");
  });

  test("exits with 1 and names the conflict, or says that the run was too short", () => {
    const impossible = run(["solve", "xiao", "--json"]);
    expect([impossible.status, impossible.json().feasible]).toEqual([1, false]);
    expect(impossible.json().conflicts.join()).toMatch(/fatigue/i);
    const short = run(["solve", "g06", "--budget", "3"]);
    expect([short.status, short.stdout]).toEqual([1, expect.stringMatching(/A feasible point exists/)]);
  });

  test("gives a front for several objectives", () => {
    const { front, x } = run(["solve", "zdt1", "--optimizer", "nsga2", "--budget", "1000", "--json"]).json();
    expect(front.length).toBeGreaterThan(5);
    expect(front.map((member) => member.x)).toContainEqual(x);
  });

  test("takes a parameter that --parameters lists", () => {
    const parameters = run(["solve", "fattouh", "--parameters", "--json"]).json();
    const wider = `outerDiameter=${1.1 * parameters.outerDiameter.default}`;
    const { objectives, bestKnown } = run(["solve", "fattouh", "--set", wider, "--json"]).json();
    expect(bestKnown).toBeUndefined();
    expect(objectives[0]).not.toBeCloseTo(run(["solve", "fattouh", "--json"]).json().objectives[0], 1);
  });

  test("runs an optimizer from a file", () => {
    const args = ["solve", "g24", "--optimizer", file("my way.mjs", guessing()), "--budget", "77", "--json"];
    expect(run(args).json()).toMatchObject({ optimizer: "guessing", evaluations: 77, stopReason: "budget" });
  });
});

describe("compare", () => {
  test("gives the same figures on any number of threads, and the same as solve", () => {
    const args = [
      "compare",
      "g24",
      "--optimizer",
      `default,${file("mine.mjs", guessing())}`,
      "--seeds",
      "3",
      "--budget",
      "400",
      "--json",
    ];
    const [one, three] = ["1", "3"].map((threads) =>
      JSON.parse(run([...args, "--threads", threads]).stdout, (key, value) =>
        /seconds/i.test(key) ? undefined : value,
      ),
    );
    expect(three).toEqual(one);
    expect(one.optimizers).toMatchObject([
      { optimizer: "default", successes: 3, worst: expect.closeTo(-5.5080132716, 6) },
      { optimizer: "guessing", successes: 0, evaluationsToTarget: null },
    ]);
    expect(one.runs[2].x).toEqual(run(["solve", "g24", "--seed", "2", "--budget", "400", "--json"]).json().x);
  });

  test("tabulates those that suit, and names the rest", () => {
    const { stdout, stderr } = run(["compare", "sandgren", "--seeds", "1", "--budget", "600"]);
    expect(stdout).toMatch(/Success +Best +Median +Worst +To target +Time/);
    expect(stdout).toMatch(/Not run, because the problem has discrete variables: sqp, interior-point/);
    expect(stderr).toBe("");
  });

  test.skipIf(process.platform === "win32")("prints what had finished at Ctrl-C", async () => {
    const hanging = guessing('if (budget > 1) { writeSync(2, "hanging"); while (true); }');
    const path = file("hang.mjs", `import { writeSync } from "node:fs";\n${hanging}`);
    const child = spawn(process.execPath, [
      main,
      "compare",
      "g24",
      "--optimizer",
      `sqp,${path}`,
      "--threads",
      "1",
      "--json",
    ]);
    let output = "";
    child.stdout.on("data", (chunk) => {
      output += chunk;
    });
    await once(child.stderr, "data");
    child.kill("SIGINT");
    expect((await once(child, "close"))[0]).toBe(130);
    expect(JSON.parse(output)).toMatchObject({ interrupted: true, optimizers: [{ optimizer: "sqp", runs: 1 }] });
  });
});

test("list names the problems and optimizers", () => {
  expect(run(["list", "problems"]).stdout).toMatch(/^sandgren /m);
  expect(run(["list", "optimizers", "--json"]).json()).toContainEqual(
    expect.objectContaining({ name: "sqp", continuousOnly: true }),
  );
});

test.each([
  [["solve", "aurora"], /No problem is named "aurora"/],
  [["solve", "arora", "--optimizer", "best"], /No optimizer is named "best"/],
  [["solve", "arora", "--set", "d"], /name=value/],
  [["solve", "arora", "--optimizer", "./absent.js"], /no such file/],
  [["solve", "arora", "--optimizer", file("empty.mjs", "")], /no default export/],
  [["compare", "sandgren", "--optimizer", "sqp"], /discrete: N, d/],
  [
    ["compare", "g24", "--optimizer", file("late.mjs", guessing('if (budget > 1) throw new Error("oops");'))],
    /guessing failed on seed \d: oops/,
  ],
])("bad input %# exits with 2 and a plain message", (args, message) => {
  const { status, stdout, stderr } = run(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
