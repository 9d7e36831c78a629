import { describeObjective } from "@springwright/formats";
import type { Objective } from "@springwright/problems";

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const goalOf = (objective: Objective): string => capitalized(describeObjective(objective));
