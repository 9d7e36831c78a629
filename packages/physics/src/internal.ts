// For the other Springwright packages only. Nothing here is a promise: it may change or go in any release.

export { type EndConditions, endTypeOf, pitchFromFreeLength } from "./compression/ends";
export { effectiveSeating } from "./compression/model";
export { compressionRulesFor, HOT_COILED_SIZES } from "./compression/rules";
export type { WoundValues } from "./compression/values";
export { INCH, MM, MPA, POUND_FORCE, TURN } from "./constants";
export { hookHeightRatios } from "./extension/hooks";
export { type ExtensionModel, extensionModel } from "./extension/model";
export type { ExtensionRuleSet, ExtensionStresses } from "./extension/rules";
export {
  bodyLimitForce,
  closeWoundLength,
  evaluateExtensionCoil,
  type PlaceCycle,
  usualFreeLength,
  weakestCycle,
} from "./extension/values";
export { type ChartGap, enGoodmanGap, enGoodmanLimit } from "./fatigue/en-goodman";
export { type FatigueLife, fatigueLifeOf, finiteLifeLimit } from "./fatigue/finite-life";
export { DEFAULT_CYCLES } from "./fatigue/formulas";
export {
  type FatigueCaveat,
  type FatigueLimit,
  type Life,
  LONGEST_LIFE,
  SHORTEST_LIFE,
  type StressCycle,
} from "./fatigue/limit";
export { type FatigueRule, fatigueRules, methodsServing } from "./fatigue/methods";
export { type WireFatigue, wireFatigue } from "./fatigue/wire-fatigue";
export { presetYieldShare } from "./materials/material";
export { afterPresetting, coilingOf, materialCost, materialInService } from "./materials/service";
export {
  modulusRatio,
  ROOM_TEMPERATURE,
  type TemperatureVerdict,
  temperatureVerdict,
  wireAtTemperature,
} from "./materials/temperature";
export { bucklingMargin, bucklingSafetyOf, type Column, weakestColumns } from "./shaped/buckling";
export { diameterAt, nearestApproach, placeOn } from "./shaped/centre-line";
export {
  closedPitch,
  closingCoils,
  closingForce,
  complianceOf,
  complianceUnder,
  diametersOf,
  forceAtTravel,
  openCoils,
  type Run,
  radialStep,
  runTravel,
  softnessOf,
  travelUnder,
  turnsOf,
} from "./shaped/closing";
export {
  deflectionUnder,
  forceAtDeflection,
  type ShapedCoil,
  type ShapedCurve,
  shapedCurve,
  shapedFreeLength,
} from "./shaped/curve";
export { evaluateShaped, hardestSlices, type ShapedValues, worstSlice } from "./shaped/values";
export {
  type AxialSpring,
  type AxialTolerances,
  type CoilBody,
  coilDiameterBandEnds,
  coilDiameterTolerance,
  forceTolerance,
  shapeForceTolerance,
} from "./tolerances/coil";
export { type CompressionTolerances, compressionTolerances, gradeOfEnds } from "./tolerances/compression";
export { extensionLengthBandEnds, extensionLengthTolerance, extensionTolerances } from "./tolerances/extension";
export { guidePlay, MOST_GUIDE_PLAY } from "./tolerances/fit";
export { DEFAULT_TOLERANCE_GRADE, qualityFactors, rateTolerance, type ToleranceGrade } from "./tolerances/grade";
export { outsideToleranceScope, type ScopedQuantity, toleranceScope } from "./tolerances/scope";
export { type TorsionTolerances, torsionTolerances } from "./tolerances/torsion";
export { wireDiameterTolerance, wireToleranceBandEnds, wireToleranceStandard } from "./tolerances/wire";
export { BENDING_DATA_CYCLES } from "./torsion/fatigue";
export type { LegStyle, Legs } from "./torsion/legs";
export {
  isPeenedAllOver,
  type TorsionConditions,
  type TorsionModel,
  torsionDefaults,
  torsionModel,
} from "./torsion/model";
export { angularRateOf, bodyCoilsForRate, bodyDiameterForRate } from "./torsion/stiffness";
export { bendingStress, type Direction, innerFibreFactor } from "./torsion/stress";
export { ARBOR_PLAY, evaluateTorsionBody, type TorsionBody, type TorsionValues, windUp } from "./torsion/values";
export { voluteMaterial } from "./volute/blade";
export { withBarSizes } from "./wires";
