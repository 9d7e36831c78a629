export const box = (count, min, max) => Array.from({ length: count }, (_, i) => ({ name: `x${i + 1}`, min, max }));

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

export const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** The point of the unit disc that lies furthest along (1, 1): the optimum is −√2. */
export const disc = {
  variables: box(2, -2, 2),
  evaluate: ([a, b]) => ({ objectives: [-a - b], constraints: [a * a + b * b - 1] }),
};

/** Wraps a problem so that every evaluated point is kept. */
export function recorded(problem) {
  const seen = [];
  const evaluate = (x) => {
    seen.push([...x]);
    return problem.evaluate(x);
  };
  return { seen, problem: { ...problem, evaluate } };
}
