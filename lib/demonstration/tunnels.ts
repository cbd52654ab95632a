import type { SectionTunnel } from "../network/elements";
import { ALWAYS } from "../network/validity";
import { verification } from "./declarations";
import { NOT_APPLICABLE, statementsOf, type Facts } from "./facts";
import { along, rounded } from "./geometry";
import type { Setting, Span } from "./layout";
import { isTsiVerified, type Equipment } from "./plan";
import { Random } from "./random";

/** Category B from 5 km, and none below 1 km. */
export const fireCategoryOf = (metres: number): string => (metres > 5000 ? "B" : metres >= 1000 ? "A" : "none");

/** For a tunnel of a section, of a point's track or of a siding. */
export function tunnelFacts(state: string, equipment: Equipment, metres: number, random: Random): Facts {
  const { status, ec, ei } = verification(state, isTsiVerified(equipment), random);
  return {
    infrastructureStatus: status,
    tunnelEcDeclaration: ec,
    tunnelEiDeclaration: ei,
    tunnelLength: metres,
    crossSectionArea: random.whole(38, 46) * equipment.tracks,
    emergencyPlan: metres >= 1000 || isTsiVerified(equipment),
    tunnelFireCategory: fireCategoryOf(metres),
    tunnelNationalFireCategory: NOT_APPLICABLE,
    dieselAllowed: true,
  };
}

/** The planned tunnel as far as it fits into the section, or else by chance a short one in hilly country. */
export function tunnelMetresOf({ tunnelMetres, lengthKilometres, line }: Span, random: Random): number {
  const hilly = line.equipment.altitude >= 400;
  const metres = tunnelMetres ?? (random.chance(hilly ? 0.15 : 0) ? random.whole(12, 95) * 10 : 0);
  return Math.min(metres, Math.floor(lengthKilometres * 80) * 10);
}

/** In the middle of the section. */
export function sectionTunnel(setting: Setting, span: Span, equipment: Equipment, metres: number): SectionTunnel {
  const { from, to, line, startKilometre, lengthKilometres } = span;
  const facts = tunnelFacts(
    setting.state.code,
    equipment,
    metres,
    new Random(setting.seed, "tunnel", line.name, to.id),
  );
  const approach = rounded((lengthKilometres - metres / 1000) / 2, 2);
  const portal = (kilometres: number): SectionTunnel["start"] => ({
    ...along(from.position, to.position, kilometres / lengthKilometres),
    kilometre: rounded(startKilometre + kilometres, 2),
  });
  return {
    kind: "section-tunnel",
    validity: ALWAYS,
    manager: equipment.manager,
    id: `${line.name} tunnel ${Math.round(startKilometre + approach)}`,
    start: portal(approach),
    end: portal(approach + metres / 1000),
    statements: statementsOf("section-tunnel", setting.vocabulary, facts),
  };
}
