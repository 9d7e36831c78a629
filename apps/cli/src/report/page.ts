import { type UnitSystem, writeFile } from "@springwright/formats";
import type { AnyRequirement, AnySpring } from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import { type Block, type Page, reportPage } from "@springwright/report";
import { version } from "../../package.json";

export { version };

export const page = (content: Omit<Page, "version">): string => reportPage({ ...content, version });

export const titleOf = (spring: AnySpring): string => spring.name ?? `${descriptionOf(spring).label} spring`;

export const inputBlock = (input: AnySpring | AnyRequirement, units: UnitSystem): Block => ({
  heading: "Input",
  code: writeFile(input, { units }),
});
