import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readRequirement } from "@springwright/formats";
import { coilRate, compressionModel, evaluateCoil, wireSeries } from "@springwright/physics";
import { type CompressionRequirement, design } from "@springwright/problems";
import { type Benchmark, median, medianTime, type Row, showTime } from "./measure";

const example = "apps/cli/test/fixtures/exact-valve.yaml";
const SAMPLES = 2000;

/** What sampling costs: the formulas alone, at enough diameters on each wire to see a window of 0.1%. */
function sampleEveryWire(requirement: CompressionRequirement, rate: number): number {
  let lightest = Number.POSITIVE_INFINITY;
  for (const d of wireSeries["din-2076"]) {
    const model = compressionModel({ ...requirement, material: "DH" }, d);
    for (let step = 0; step < SAMPLES; step++) {
      const meanDiameter = 4 * d * 5 ** (step / SAMPLES);
      const activeCoils = coilRate(model.wire.shearModulus, d, meanDiameter) / rate;
      const coil = { meanDiameter, activeCoils, freeLength: 1.5 * activeCoils * d };
      lightest = Math.min(lightest, evaluateCoil(model, coil, requirement.forces).mass);
    }
  }
  return lightest;
}

/**
 * Alternates the two, so that a busy machine slows both alike. The environment is empty, since NODE_* can slow start-
 * up.
 */
function startUpTimes(file: string): [cli: number, bare: number] {
  const time = (args: string[]): number => medianTime(() => spawnSync(process.execPath, args, { env: {} }), 1, 0);
  const runs = Array.from({ length: 21 }, () => [time(["apps/cli/dist/main.js", "design", file]), time(["-e", "0"])]);
  return [median(runs.map(([cli]) => cli)), median(runs.map(([, bare]) => bare))];
}

function startUpRow(what: string, file: string): Row {
  const [cli, bare] = startUpTimes(file);
  return {
    what,
    measured: `${showTime(cli)}, ${(cli / bare).toFixed(1)} times`,
    baseline: `${showTime(bare)} for node -e 0`,
    target: "within 3 times",
    met: cli <= 3 * bare,
  };
}

const benchmark: Benchmark = () => {
  const valve = readRequirement(readFileSync(example)).requirement as CompressionRequirement;
  const plain = medianTime(() => design(valve), 100);
  const sampled = medianTime(() => sampleEveryWire(valve, 40_157), 5);
  const vibrating = {
    ...valve,
    operatingFrequency: undefined,
    minimize: "outerDiameter",
    limits: { naturalFrequency: { min: 260 } },
  } as const;
  const withBeam = medianTime(() => design(vibrating, { alternatives: Number.POSITIVE_INFINITY }), 5);
  const anyGrade = medianTime(() => design({ ...valve, material: "any", fatigue: undefined, wires: "en-10270" }), 15);
  return [
    {
      what: "One design over 63 wires, with its natural frequency",
      measured: showTime(plain),
      baseline: `${showTime(sampled)} to sample ${SAMPLES} diameters a wire`,
      target: "under 10 ms",
      met: plain < 10,
    },
    {
      what: "The same with a naturalFrequency limit that decides the spring, on every wire",
      measured: showTime(withBeam),
      baseline: `${showTime(plain)} without`,
      target: "under 1 s",
      met: withBeam < 1000,
    },
    {
      what: "material: any under static loads, on every size of EN 10270",
      measured: showTime(anyGrade),
      baseline: `${showTime(plain)} for one grade`,
      target: "under 200 ms",
      met: anyGrade < 200,
    },
    startUpRow("The built CLI, start to finish", example),
    startUpRow("The same, for production", "examples/valve-spring.yaml"),
  ];
};

export default benchmark;
