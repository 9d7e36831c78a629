export { comparisonPage, papersPage, runPage } from "./optimizer-pages";
export { frontPage, noDesignPage, sheet, stockPage } from "./spring-pages";
export { bucklingPage, modesPage, responsePage } from "./vibration-pages";
