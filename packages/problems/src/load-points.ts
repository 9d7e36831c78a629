import type { LoadPoint } from "./spring-type";

/** The states that every spring loaded in compression passes through. */
export const compressionLoadPoints: readonly LoadPoint[] = [
  { label: "Free", length: "freeLength" },
  { label: "Installed", length: "installedLength", force: "installedForce" },
  { label: "Working", length: "workingLength", force: "workingForce", stress: "stress" },
  { label: "Solid", length: "solidLength", force: "solidForce", stress: "solidStress" },
];
