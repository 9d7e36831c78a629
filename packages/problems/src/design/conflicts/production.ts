// Remedies for when an exact spring exists but none can be ordered: closer tolerances, finer steps, or limits for the
// nominal spring only.
import type { Quantity, ToleranceGrade } from "@springwright/physics";
import { rulerFor, stepAt, tidy } from "../production/ruler";
import {
  DEFAULT_COIL_STEP,
  DEFAULT_RATE_TOLERANCE,
  gradeOf,
  holdsWorstCase,
  type Production,
  productionOf,
} from "../production/settings";
import type { Values } from "../results";
import { type Message, measure, say } from "../text/message";
import type { Finding } from "./finding";
import type { Change, Inquiry } from "./inquiry";

/** New settings, and their description for the message. */
interface Option {
  production?: Production;
  coilStep?: number;
  text: Message;
}

function changeOf({ requirement }: Inquiry, { production, coilStep }: Option): Change {
  return {
    ...(production && { production: { ...productionOf(requirement), ...production } }),
    ...(coilStep && { coilStep }),
  };
}

function firstThatWorks(inquiry: Inquiry, options: readonly Option[], quantity: Quantity, cause: string): Finding[] {
  const option = options.find((each) => inquiry.with(changeOf(inquiry, each)).hasDesign());
  if (!option) return [];
  const message = say`${cause}: ${option.text} would do.`;
  return [{ kind: "setting", conflict: { quantity, source: "user", change: changeOf(inquiry, option), message } }];
}

const betterGrades = ({ requirement }: Inquiry): Option[] =>
  ([2, 1] as ToleranceGrade[])
    .filter((grade) => grade < gradeOf(requirement))
    .map((grade) => ({ production: { grade }, text: say`tolerance grade ${grade}` }));

/** Each step alone, a little finer and then much finer, and last all of them together. */
function finerSteps({ requirement }: Inquiry, production: Production, exact: Values): Option[] {
  const { coilStep = DEFAULT_COIL_STEP } = requirement as { coilStep?: number };
  const { rateTolerance = DEFAULT_RATE_TOLERANCE } = production;
  const finer = (key: "diameterStep" | "lengthStep", size: number | null | undefined, times: number): Option[] => {
    if (!size) return [];
    const step = tidy(stepAt(rulerFor(production, key), size) / times);
    return [{ production: { [key]: step }, text: say`a production.${key} of ${measure(step, "length")}` }];
  };
  const optionsAt = (times: number): Option[] => [
    ...finer("diameterStep", exact.outerDiameter, times),
    ...finer("lengthStep", exact.freeLength, times),
    { coilStep: tidy(coilStep / times), text: say`a coilStep of ${tidy(coilStep / times)}` },
  ];
  const finest = optionsAt(10);
  const wider = Math.max(0.02, 2 * rateTolerance);
  const together: Option = {
    production: Object.assign({}, ...finest.map((option) => option.production)),
    coilStep: tidy(coilStep / 10),
    text: finest.flatMap(({ text }, index) => (index === 0 ? text : say` with ${text}`)),
  };
  const looserRate = { production: { rateTolerance: wider }, text: say`a production.rateTolerance of ${100 * wider}%` };
  return [...optionsAt(2), ...finest, together, looserRate];
}

/**
 * The values of a spring that fits without `production`. Undefined if there is none, or if `production` is not given.
 */
export const springWithoutProduction = (inquiry: Inquiry): Values | undefined =>
  productionOf(inquiry.requirement) && inquiry.with({ production: undefined, coilStep: undefined }).find()?.values;

export function productionRemedies(inquiry: Inquiry): Finding[] {
  const production = productionOf(inquiry.requirement);
  const exact = springWithoutProduction(inquiry);
  if (!production || !exact) return [];
  const steps = finerSteps(inquiry, production, exact);
  const ofSteps = firstThatWorks(inquiry, steps, "outerDiameter", "No spring fits when its dimensions are whole steps");
  const [, load] = inquiry.type.description.loading.load.states;
  const cause = "The limits do not hold for every spring of a batch";
  const ofGrade = firstThatWorks(inquiry, betterGrades(inquiry), load, cause);
  if (ofGrade.length > 0 || !holdsWorstCase(inquiry.requirement)) return [...ofGrade, ...ofSteps];

  const text = say`checking only the nominal spring (production.worstCase: false)`;
  const ofNominal = firstThatWorks(inquiry, [{ production: { worstCase: false }, text }], load, cause);
  // The limits then no longer hold for the whole batch, so this ranks with a lower safety factor.
  return [...ofSteps, ...ofNominal.map((finding): Finding => ({ ...finding, kind: "safety" }))];
}
