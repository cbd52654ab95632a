import type { Actor } from "../access/permissions";

/** The company whose fleet, decisions, reports and watched routes this user may see and change. Nobody else has one. */
export const companyOf = (actor: Actor | null): string | null => (actor?.role === "undertaking" ? actor.company : null);
