export { type CentreLine, type GeometryOptions, type SpringMesh, springCentreLine, springMesh } from "./cad/mesh";
export { type StlOptions, springStl } from "./cad/stl";
