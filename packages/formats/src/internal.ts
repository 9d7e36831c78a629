// For Springwright's own packages and apps. Nothing here is promised: it may change in any release.

export { centreLineOf, surfaceMesh } from "./cad/mesh";
export { shapeOf } from "./cad/shapes";
export { shownLegs } from "./cad/torsion/shape";
export { statusWords, unboundedText } from "./check-text";
export { choices } from "./choices";
export { findEncoding } from "./encoding/code-pages";
export { describeLists } from "./geometry-lists";
export { describeFit, describeStandIn, formatDifference } from "./match-text";
export { exactNumber, withoutShorthands } from "./spring-file/convert";
export { inDrawingTerms, savedFields } from "./spring-file/drawing-fields";
export { fieldAt, isMap } from "./spring-file/fields";
export { interpretFields } from "./spring-file/interpret";
export { kindOf, typeIn, unitsIn } from "./spring-file/kinds";
export { readFieldsAndWarnings } from "./spring-file/read";
export { starterFile } from "./spring-file/starter";
export { type CsvLayout, failedOf, selectionCsv, standInsCsv } from "./stock-csv";
export {
  describeRefusal,
  describeSelection,
  type ListedSpring,
  listDefaultsFor,
  listedWarnings,
  otherMaterialWarning,
  requirementAsTyped,
} from "./stock-search";
export {
  describeAtPositions,
  describeNearest,
  type ListedMatch,
  matchCautions,
  rowName,
  type SelectionColumn,
  selectionCell,
  selectionColumns,
  takenFromList,
} from "./stock-text";
export { columnsOf } from "./table/columns";
export { type Labels, labelCells, labelsOf, shortened } from "./table/labels";
export { testLoadRow } from "./test-loads";
export { describeTolerances, toleranceMeasure } from "./tolerance-text";
export { describeWorstCase, isBeyondAtWorst } from "./worst-case-text";
