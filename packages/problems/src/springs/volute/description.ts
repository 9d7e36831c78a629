import type { Quantity } from "@springwright/physics";
import { pushed } from "../../design/input/loads";
import { needPushLoads, pushedStates, type TypeDescription } from "../description";
import { voluteFields, voluteGeometry } from "./fields";

const voluteQuantities: readonly Quantity[] = [
  ...voluteGeometry,
  "outerDiameter",
  "innerDiameter",
  "helixAngle",
  "installedLength",
  "workingLength",
  "solidLength",
  "stroke",
  "clearance",
  "rate",
  "installedForce",
  "workingForce",
  "firstContactForce",
  "solidForce",
  "maxForce",
  "minLength",
  "mass",
  "cost",
  "energy",
  "tensileStrength",
  "stress",
  "solidStress",
  "naturalFrequency",
];

export const voluteDescription: TypeDescription = {
  name: "volute",
  label: "Volute",
  fields: voluteFields,
  quantities: voluteQuantities,
  stock: { form: "strip", size: "bladeThickness" },
  keyDimensions: ["bladeThickness", "bladeWidth", "innerRadius", "activeCoils", "freeLength"],
  orderWords: { innerRadius: "inner radius to the middle of the strip" },
  loading: pushed,
  states: pushedStates,
  needLoads: needPushLoads,
  onlyMode: { quantity: "naturalFrequency", kind: "axial", conditions: "both ends held, unloaded" },
  isSeeded: true,
  starter: {
    metric: {
      material: "{youngsModulus: 206 GPa, shearModulus: 79.3 GPa, density: 7850, tensileStrength: 1400 MPa}",
      bladeThickness: "[3, 4, 5]",
      bladeWidth: "{min: 40, max: 100, step: 5}",
      innerRadius: "{min: 15, max: 40}",
      activeCoils: "{min: 3, max: 7, step: 0.5}",
      freeLength: "{min: 80, max: 180}",
      "limits.energy": "{min: 150 J}",
      minimize: "mass",
      "#forces": "[300 N, 800 N]",
    },
    us: {
      material: "{youngsModulus: 30 Mpsi, shearModulus: 11.5 Mpsi, density: 0.284, tensileStrength: 200 ksi}",
      bladeThickness: "[1/8, 5/32, 3/16]",
      bladeWidth: "{min: 1.5, max: 4, step: 0.25}",
      innerRadius: "{min: 0.6, max: 1.6}",
      activeCoils: "{min: 3, max: 7, step: 0.5}",
      freeLength: "{min: 3, max: 7}",
      "limits.energy": "{min: 1300 in·lbf}",
      minimize: "mass",
      "#forces": "[70 lbf, 180 lbf]",
    },
  },
};
