import { type Dimension, quantities } from "@springwright/physics";
import type { TypeDescription } from "../../springs/description";
import type { AnySpring } from "../../springs/inputs";
import type { LoadCurve } from "../../springs/spring-type";
import { typeOf } from "../../springs/types";
import { travelTo } from "../input/loads";
import type { Candidate, Values } from "../results";

/** A deflection from free, and the force there. For a torsion spring they are an angle and a torque. */
export interface ForcePoint {
  deflection: number;
  force: number;
}

/** Load against travel, from free to the end of the spring's range. */
export interface ForceCurve {
  points: ForcePoint[];
  /** The states that the spring has, and other points of interest, such as a volute spring's first contact. */
  marks: (ForcePoint & { label: string })[];
  /** The deflection at which Haringx's formula has it buckle, if that comes before solid. */
  buckling: number | null;
  /** What the two figures of a point are. Default: a deflection and a force. */
  axes?: Record<keyof ForcePoint, { label: string; dimension: Dimension }>;
  /** The name of the state at the last point. Default: "Solid". */
  end?: string;
}

type Checked = Pick<Candidate<AnySpring>, "spring" | "values">;

/** A load that the spring cannot reach is marked at the end of its range. */
function stateMarks({ states, loading }: TypeDescription, values: Values, range: number): ForceCurve["marks"] {
  const free = loading.free ? Number(values[loading.free]) : 0;
  return states.flatMap(({ label, position, load }) => {
    const [at, force] = [position && values[position], load && values[load]];
    if (at === undefined || typeof force !== "number") return [];
    return [{ label, deflection: at === null ? range : travelTo(at, free, loading), force }];
  });
}

export const loadCurveOf = ({ spring, values }: Checked): LoadCurve => typeOf(spring).loadCurve(spring, values);

/** The load curve of a spring that has been checked. */
export function forceCurve(checked: Checked): ForceCurve {
  const { description } = typeOf(checked.spring);
  const { load, stroke } = description.loading;
  const { travels, end, loadAt, marks = [], buckling = null } = loadCurveOf(checked);
  const pointAt = (travel: number): ForcePoint => ({ deflection: travel, force: loadAt(travel) });
  return {
    points: travels.map(pointAt),
    marks: [
      ...marks.map(({ label, travel }) => ({ label, ...pointAt(travel) })),
      ...stateMarks(description, checked.values, travels[travels.length - 1]),
    ],
    buckling,
    axes: {
      deflection: { label: "Deflection", dimension: quantities[stroke].dimension },
      force: { label: load.label, dimension: load.dimension },
    },
    end,
  };
}

/** The load that holds a spring at a deflection within its range. */
export const forceAt = (checked: Checked, deflection: number): number => loadCurveOf(checked).loadAt(deflection);
