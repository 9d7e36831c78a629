// Apart from spring-types.ts, so that a page can present springs without loading the searches.
import { compressionProfile } from "./compression/quantities";
import type { SpringTypeName } from "./model";
import type { Profile } from "./profile";
import { voluteProfile } from "./volute/quantities";

const profiles: Record<SpringTypeName, Profile> = { compression: compressionProfile, volute: voluteProfile };

/** How to present a type of spring; compression by default. */
export const profileOf = (type: SpringTypeName = "compression"): Profile => profiles[type];
