import { describe, expect, test } from "vitest";
import { conformanceChecks } from "../src/conformance";
import { randomSearch } from "../src/conformance/random-search";
import { cmaEs, differentialEvolution, nsga2, optimizers, particleSwarm } from "../src/index";

const variants = [
  { ...nsga2({ immigration: 0.1, population: 40 }), name: "nsga2 with immigration" },
  { ...particleSwarm({ inertia: "geometric", mutateBest: false }), name: "particle swarm with geometric inertia" },
];

describe.each([...optimizers, ...variants])("$name", (optimizer) => {
  test.each(conformanceChecks(optimizer))("$name", ({ run }) => expect(run).not.toThrow());
});

describe("the suite catches an optimizer that", () => {
  const failures = (optimizer) =>
    conformanceChecks(optimizer)
      .flatMap(({ run }) => {
        try {
          run();
          return [];
        } catch (error) {
          return [error.message];
        }
      })
      .join("\n");
  const spoilt = (search) => failures({ name: "spoilt", search });
  const sound = differentialEvolution();

  test("only guesses", () => expect(failures(randomSearch)).toMatch(/random searches/));

  test("has its own random numbers", () => {
    const search = (context) => sound.search({ ...context, random: { ...context.random, uniform: Math.random } });
    expect(spoilt(search)).toMatch(/One seed gave two runs/);
  });

  test.each([sound, particleSwarm(), cmaEs()])("ranks by the objective alone, in the manner of $name", (method) => {
    const compare = (a, b) => a.objectives[0] - b.objectives[0] || 0;
    expect(spoilt((context) => method.search({ ...context, compare }))).toMatch(/optimum that lies on its constraints/);
  });

  test("prefers to break constraints", () => {
    const search = (context) => sound.search({ ...context, compare: (a, b) => b.violation - a.violation });
    expect(spoilt(search)).toMatch(/far from the optimum|random searches/);
  });

  test("lets infinity into its steps, or writes into trials", () => {
    const messages = spoilt(function* ({ dimension, random }) {
      while (true) {
        const [trial] = yield [Array.from({ length: dimension }, random.uniform)];
        trial.point[0] += 0 * trial.objectives[0];
        yield [trial.point];
      }
    });
    expect(messages).toMatch(/without NaN/);
    expect(messages).toMatch(/read-only trials/);
  });
});
