import type { Loading } from "../../design/input/loads";

/** The loading of springs that are turned about their axis. */
export const turned: Loading = {
  load: {
    label: "Torque",
    symbol: "M",
    dimension: "torque",
    key: "torques",
    states: ["installedTorque", "workingTorque"],
  },
  position: {
    label: "Angle",
    symbol: "α",
    dimension: "angle",
    key: "angles",
    states: ["installedAngle", "workingAngle"],
  },
  direction: "rises",
  stroke: "angularStroke",
  rate: "angularRate",
  verb: "Turn",
};
