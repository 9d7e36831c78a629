// The grades that may replace the one asked for.

import { type Material, materials, resolveMaterial } from "@springwright/physics";
import { suits } from "../conditions/material-choice";
import { listOf, type WireChoice } from "../input/base";
import type { Window } from "../search/line";
import type { Inquiry } from "./inquiry";
import { spanOf } from "./wire-offer";

export const gradesAskedFor = ({ requirement }: Inquiry): Material[] =>
  listOf((requirement as WireChoice).material).map(resolveMaterial);

export const resistsCorrosion = ({ family }: Material): boolean => family === "stainless" || family === "non-ferrous";

/** How unlike two grades are. The family counts most; within one, grades of the same alloy have about the same price. */
function distance(asked: Material, other: Material): number {
  const byKind = resistsCorrosion(asked) === resistsCorrosion(other) ? 10 : 20;
  const byPrice = other.relativeCost ? Math.abs(Math.log(other.relativeCost / (asked.relativeCost ?? 1))) : 5;
  return (asked.family === other.family ? 0 : byKind) + byPrice + (asked.standard === other.standard ? 0 : 0.01);
}

/** The confirmed grades of a standard that suit the loads, with those most like the one asked for first. */
export function substitutesFor(inquiry: Inquiry): Material[] {
  const asked = gradesAskedFor(inquiry);
  const distanceTo = (other: Material): number => Math.min(...asked.map((grade) => distance(grade, other)));
  return materials
    .filter(({ standard, standing }) => standard !== undefined && standing === "confirmed")
    .filter((grade) => suits(grade, inquiry.requirement) && !asked.includes(grade))
    .sort((a, b) => distanceTo(a) - distanceTo(b));
}

/** The grades asked for, by name; undefined if they are too many to name. */
export function gradeNames(inquiry: Inquiry): string | undefined {
  const names = gradesAskedFor(inquiry).map(({ name }) => (name === "custom" ? "custom material" : name));
  return names.length > 3 ? undefined : names.join(" or ");
}

export const materialName = (inquiry: Inquiry): string => gradeNames(inquiry) ?? "your choice of grades";

/** The sizes in which the grades asked for are made. */
export const madeSpan = (inquiry: Inquiry): Window =>
  spanOf(gradesAskedFor(inquiry).flatMap(({ diameters }) => [diameters.min, diameters.max]));
