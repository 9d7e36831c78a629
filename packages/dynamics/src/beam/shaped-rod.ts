import { type Coils, coilsOf, forceAt, type LoadedCoils, underForce } from "../coils/closing";
import { asUniform, freeHeight } from "../coils/sections";
import { fewestTurns } from "../errors";
import type { AnyHelix, Options } from "../types";
import { heldWire, loadedRod, type Prestress, prestressOf, type Rod } from "./rod";
import { alongPiece, alongPieces, heightAt, openPieces, type Piece, type Slice } from "./wire";

const turn = 2 * Math.PI;
/** A force in N that closes only the coils that were wound closed. */
const lightestTouch = 1e-30;

const openTurns = (runs: LoadedCoils[]): number => runs.reduce((sum, run) => sum + (run.closed ? 0 : run.turns), 0);

/**
 * The open and the closed runs under a force. A solid spring would be rigid, so the coils that close last are kept
 * open.
 */
function heldRuns(coils: Coils[], force: number): LoadedCoils[] {
  let [enough, tooMuch] = [0, Math.max(force, lightestTouch)];
  const runs = underForce(coils, tooMuch);
  if (openTurns(runs) >= fewestTurns) return runs;
  for (let halving = 0; halving < 50; halving++) {
    const middle = (enough + tooMuch) / 2;
    if (openTurns(underForce(coils, middle)) >= fewestTurns) enough = middle;
    else tooMuch = middle;
  }
  return underForce(coils, enough);
}

/** The pieces of wire under a force, measured in `unit` metres. */
function piecesOf(runs: LoadedCoils[], force: number, unit: number): Piece[] {
  let height = 0;
  return runs.map((run) => {
    const piece: Piece = {
      from: turn * run.before,
      to: turn * (run.before + run.turns),
      radius: run.startDiameter / (2 * unit),
      taper: (run.endDiameter - run.startDiameter) / (2 * unit * turn * run.turns),
      rise: run.pitch / (turn * unit),
      sink: (force * run.softness * (2 * unit) ** 3) / (turn * unit),
      gap: run.gap / (turn * unit),
      height,
      closed: run.closed,
    };
    height = heightAt(piece, piece.to);
    return piece;
  });
}

const angleOf = (pieces: Piece[]): number => pieces.reduce((sum, { from, to }) => sum + to - from, 0);

/**
 * Each open slice would carry its own prestress as a helix, and they differ a little at large pitch angles. The means,
 * weighted by the slices' compliances, are in equilibrium, and are exact for a uniform spring.
 */
function meanPrestress(open: Piece[], torsion: number): Prestress {
  let [force, moment] = [0, 0];
  for (const piece of open) {
    const local = ({ radius, rise }: Slice): Prestress => {
      const length = Math.hypot(radius, rise);
      return prestressOf(torsion, piece.rise / length, rise / length);
    };
    force += alongPiece(piece, (slice) => local(slice).force * slice.length);
    moment += alongPiece(piece, (slice) => local(slice).moment);
  }
  return {
    force: force / alongPieces(open, ({ length }) => length ** 3),
    moment: moment / alongPieces(open, ({ length }) => length),
  };
}

/** A spring of any sections at its deflection, with its closed coils held. */
export function shapedRod(helix: AnyHelix, options: Options): Rod {
  const { deflection = 0 } = options;
  const coils = coilsOf(helix);
  const load = forceAt(coils, deflection);
  const runs = heldRuns(coils, load);
  const inMetres = openPieces(piecesOf(runs, load, 1));
  const length = angleOf(inMetres);
  const wire = heldWire(helix, options, Math.sqrt(alongPieces(inMetres, (slice) => slice.length ** 2) / length));
  const pieces = piecesOf(runs, load, wire.unit.length);
  const open = openPieces(pieces);
  const sin = alongPieces(open, ({ rise }) => rise) / length;
  return {
    ...wire,
    ...meanPrestress(open, wire.torsion),
    uniform: false,
    pieces,
    angle: pieces[pieces.length - 1].to,
    length,
    wireMass: alongPieces(pieces, (slice) => slice.length),
    cos: Math.sqrt(1 - sin * sin),
    sin,
    strain: deflection / freeHeight(helix),
  };
}

/** Any spring under its load. A uniform one takes the fast path, however it was given. */
export function rodFor(helix: AnyHelix, options: Options): Rod {
  const uniform = asUniform(helix);
  return uniform ? loadedRod(uniform, options) : shapedRod(helix, options);
}

/** Axial deflection per force of the open coils, from their twist alone. */
export const axialCompliance = ({ pieces, torsion }: Rod): number =>
  alongPieces(openPieces(pieces), ({ radius, length }) => radius * radius * length) / torsion;
