// For Springwright's own packages and apps. Nothing here is promised: it may change in any release.
export { loadCurveOf } from "./design/charts/load-curve";
export { checkCompleted } from "./design/check";

export { mustBePreset } from "./design/conditions/presetting";
export { type TestLoads, testLoadsOf } from "./design/conditions/temperature";
export { type ConflictSection, isRemedy, sectionsOf } from "./design/conflicts/sections";
export { ANY_MATERIAL, listOf } from "./design/input/base";
export { fieldName } from "./design/input/faults";
export {
  alternativesOf,
  type ChoiceField,
  type FieldGroup,
  type FieldSpec,
  type InputKind,
  isReplaced,
  type ListField,
  type NumberField,
  type PairField,
  type SectionField,
  type TableField,
  type WordField,
} from "./design/input/fields";
export { type Loading, travelOf, travelTo } from "./design/input/loads";
export { merged } from "./design/input/merged";
export { customMaterialFields, rulesField, supportsField } from "./design/input/shared-fields";
export { completeSpring, inStandardForm, looksUnconverted } from "./design/input/validate";
export { wireSeriesLabels } from "./design/input/wire-labels";
export { cornerLimitOf } from "./design/production/corners";
export { productionOf } from "./design/production/settings";
export { excitationWords, isExcited } from "./design/surge/driven-modes";
export { liftField, motionOf, speedsOf } from "./design/surge/motion";
export { isChangedBySurge } from "./design/surge/quantities";
export { type FrequencyStory, frequencyStory, type NamedFrequency } from "./design/surge/story";
export { isExact, itemKeysOf, TARGETS_KEY, targetsOf } from "./design/targets/targets";
export { capitalized, editDistance, simplify } from "./design/text/names";
export { digitsToTellApart, formatNumber, USUAL_DIGITS } from "./design/text/numbers";
export { measureIn, messageIn, type ShownUnits } from "./design/text/sentence";
export { conicalCoil } from "./springs/conical/coil";
export type { Starter, State, TypeDescription } from "./springs/description";
export { DEFAULT_TYPE, descriptionOf, descriptions, typeNameOf, typeNames, wordIn } from "./springs/descriptions";
export type { InputsByType } from "./springs/inputs";
export { isTapered, quantitiesOf, shownQuantitiesOf } from "./springs/shown";
export { torsionValues } from "./springs/torsion/evaluate";
export { legsOf, torsionModelOf } from "./springs/torsion/model";
