import type { Grant } from "./grant";

const bare = { datasets: [], state: null, company: null };
const editor = (dataset: string): Grant => ({ ...bare, role: "editor", datasets: [dataset] });
const approver = (state: string): Grant => ({ ...bare, role: "approver", state });

/** Who a visitor to the demonstration can be. AT-DEM1 uses Table 1's vocabulary, and SE-DEM1 does not exist yet. */
export const PERSONAS = {
  "editor-nl": editor("NL-DEM1"),
  "approver-nl": approver("NL"),
  "editor-at": editor("AT-DEM1"),
  "approver-at": approver("AT"),
  "editor-se": editor("SE-DEM1"),
  "approver-se": approver("SE"),
  undertaking: { ...bare, role: "undertaking", company: "DEM9" },
  agency: { ...bare, role: "agency" },
  admin: { ...bare, role: "admin" },
} satisfies Record<string, Grant>;

export type Persona = keyof typeof PERSONAS;

export const isPersona = (name: string): name is Persona => Object.hasOwn(PERSONAS, name);
