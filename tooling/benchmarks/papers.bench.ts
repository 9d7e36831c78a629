import { findPaper, findProblem, papers, runProblem } from "@springwright/problems";
import { type Benchmark, median, medianTime, type Row, showTime } from "./measure";

const seeds = Array.from({ length: 25 }, (_, index) => index + 1);

function fireflyRow(): Row {
  const timeOf = (name: string): number => {
    const instance = findProblem(name).create();
    return medianTime(() => runProblem(instance, { optimizer: "firefly", maxEvaluations: 5000 }), 3, 0);
  };
  const time = timeOf("ebenezer-mass");
  return {
    what: "5,000 firefly evaluations of ebenezer-mass, each with three modes and a response",
    measured: showTime(time),
    baseline: `${showTime(timeOf("xiao-static"))} for xiao-static, which has no beam`,
    target: "under 3 s",
    met: time < 3000,
  };
}

function optimumRow(name: string): Row {
  const instance = findProblem(name).create();
  const { value = Number.NaN, tolerance = 0 } = instance.bestKnown ?? {};
  const target = instance.objectives[0].sense === "maximize" ? value - tolerance : value + tolerance;
  const solved = seeds
    .map((seed) => runProblem(instance, { seed, target }))
    .filter(({ stopReason }) => stopReason === "target");
  return {
    what: `${name} by the default optimizer, to ${((100 * tolerance) / value).toPrecision(1)}%`,
    measured: `${solved.length} seeds, median ${median(solved.map(({ evaluations }) => evaluations))} evaluations`,
    baseline: `optimum ${Number(value.toPrecision(6))}`,
    target: `all ${seeds.length} seeds`,
    met: solved.length === seeds.length,
  };
}

/** Mass in g and energy in J. */
const trueFront = [
  [2370, 14.583],
  [2590, 15.103],
  [2810, 15.464],
];

function frontRow(): Row {
  const instance = findProblem("yazdani").create();
  const shortfalls = seeds.flatMap((seed) => {
    const points = (runProblem(instance, { seed }).front ?? []).map(({ objectives }) => objectives);
    const energyUpTo = (mass: number): number =>
      Math.max(0, ...points.filter(([each]) => each <= mass).map(([, energy]) => energy));
    return trueFront.map(([mass, energy]) => 1 - energyUpTo(mass) / energy);
  });
  const worst = Math.max(...shortfalls);
  return {
    what: `yazdani by the default optimizer: worst shortfall in energy at no more mass, ${seeds.length} seeds`,
    measured: `${(100 * worst).toFixed(2)}%`,
    baseline: "three points of the true front",
    target: "0.2%",
    met: worst <= 0.002,
  };
}

function immigrationRow(): Row {
  const study = findPaper("yazdani").audit().tables.at(-1);
  const [plain, mixed] = (study?.rows ?? []).map(
    ([label, volume, , , wins]) => `${label}: ${Number(volume).toFixed(1)}%, ${wins} seeds won`,
  );
  return {
    what: "yazdani by NSGA-II: mean share of the true hypervolume",
    measured: mixed,
    baseline: plain,
    target: "reported",
  };
}

function overviewRow(): Row {
  const time = medianTime(() => papers.map((paper) => paper.audit({ quick: true })), 1, 0);
  return { what: "All five audits, as by papers", measured: showTime(time), baseline: "", target: "reported" };
}

const benchmark: Benchmark = () => [
  fireflyRow(),
  ...["xiao-static", "fattouh", "ebenezer-mass", "ebenezer-frequency"].map(optimumRow),
  frontRow(),
  immigrationRow(),
  overviewRow(),
];

export default benchmark;
