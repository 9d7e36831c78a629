import type { Blade } from "./blade";

const STEPS = 64;

/**
 * With r in units of the outer radius and x the share of the sweep, the axial wave obeys u′ = λ r³ f, f′ = −λ r u.
 * Returns u at the inner end, starting from u = 0 at the outer end, by fourth-order Runge–Kutta.
 */
function innerEndMotion(taper: number, wavenumber: number): number {
  const h = wavenumber / STEPS;
  let u = 0;
  let f = 1;
  for (let step = 0; step < STEPS; step++) {
    const start = 1 - (taper * step) / STEPS;
    const middle = start - taper / STEPS / 2;
    const end = start - taper / STEPS;
    const middleCubed = middle * middle * middle;
    const u1 = h * start * start * start * f;
    const f1 = -h * start * u;
    const u2 = h * middleCubed * (f + f1 / 2);
    const f2 = -h * middle * (u + u1 / 2);
    const u3 = h * middleCubed * (f + f2 / 2);
    const f3 = -h * middle * (u + u2 / 2);
    const u4 = h * end * end * end * (f + f3);
    const f4 = -h * end * (u + u3);
    u += (u1 + 2 * u2 + 2 * u3 + u4) / 6;
    f += (f1 + 2 * f2 + 2 * f3 + f4) / 6;
  }
  return u;
}

/** The lowest axial mode of the unloaded blade, both ends held. Tends to ½ √(k/m) as the radii meet. */
export function axialFrequency(blade: Blade): number {
  const ratio = blade.inner / blade.outer;
  // Half a wave fits the blade at this wavenumber; the taper raises the true one by 7.5% at most.
  let previous = (3 * Math.PI) / (1 + ratio + ratio * ratio);
  let previousMiss = innerEndMotion(1 - ratio, previous);
  let wavenumber = 1.05 * previous;
  while (Math.abs(wavenumber - previous) > 1e-10 * wavenumber) {
    const miss = innerEndMotion(1 - ratio, wavenumber);
    const secantStep = (miss * (wavenumber - previous)) / (miss - previousMiss);
    [previous, previousMiss] = [wavenumber, miss];
    wavenumber -= secantStep;
  }
  const massPerLength = blade.strip.density * blade.width * blade.thickness;
  const waveSpeed = Math.sqrt(blade.torsionalStiffness / massPerLength) / blade.outer ** 2;
  return (wavenumber * waveSpeed) / (2 * Math.PI * blade.sweep);
}
