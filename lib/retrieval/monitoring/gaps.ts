/** The way down from a cell of the heat map to the elements that lack the value. */
import { z } from "zod";
import { PARAMETERS, type Parameter } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import { words } from "../../language/words";
import type { MacroElement } from "../../network/elements";
import { sectionId } from "../../network/sections";
import type { Snapshot } from "../../snapshot/register";
import type { ReleaseIndex } from "../../snapshot/release-index";
import type { GapRule } from "../../validation/obligations";
import { asOfQuerySchema } from "../citation";
import type { Place } from "../indicators/places";
import { cellsIn, completenessScopeSchema, numberOf, sumOf } from "./completeness";
import { isGap, managerOf, ObligationsMet } from "./obligations-met";

const BY_NUMBER = new Map(
  PARAMETERS.flatMap((parameter) => (parameter.table1 ? [[numberOf(parameter), parameter]] : [])),
);

export const gapsScopeSchema = completenessScopeSchema
  .omit({ subject: true })
  .extend({ parameter: z.enum([...BY_NUMBER.keys()]) });

export const gapsQuerySchema = gapsScopeSchema.extend(asOfQuerySchema.shape);

export type GapsScope = z.output<typeof gapsScopeSchema>;

export interface PlaceWithGaps {
  readonly place: Place;
  readonly manager: string;
  readonly gaps: readonly { readonly kind: ElementKind; readonly id: string | null; readonly rule: GapRule }[];
}

export interface Gaps {
  readonly parameter: Parameter | undefined;
  readonly missing: number;
  /** Each checks its section or point again when it is called, so that a page costs only its own rows. */
  readonly places: readonly (() => PlaceWithGaps)[];
}

function placeIn({ release: { dataset, state }, points }: ReleaseIndex, top: MacroElement): Place {
  const nameOf = (id: string): string => points.get(id)?.[0].name || id;
  if (top.kind === "point") return { kind: "point", id: top.id, name: nameOf(top.id), state };
  const name = words("indicators.sectionName", { start: nameOf(top.start), end: nameOf(top.end), line: top.line });
  return { kind: "section", id: sectionId(dataset, top), name, state };
}

export async function gapsOf(snapshot: Snapshot, scope: GapsScope): Promise<Gaps> {
  const wanted = BY_NUMBER.get(scope.parameter);
  const cells = (await cellsIn(snapshot, scope)).filter(({ parameter }) => parameter === wanted);
  const places = await Promise.all(
    cells.map(async ({ index, manager, lacking }) => {
      const obligations = new ObligationsMet((await snapshot.checkOf(index.release)).policy);
      return lacking.map((top) => (): PlaceWithGaps => {
        const gaps: PlaceWithGaps["gaps"][number][] = [];
        obligations.visit(top, (stated, standings) => {
          const [, rule] = standings.find(([parameter]) => parameter === wanted) ?? [];
          if (!rule || !isGap(rule) || managerOf(stated) !== manager) return;
          gaps.push({ kind: stated.element.kind, id: "id" in stated.element ? stated.element.id : null, rule });
        });
        return { place: placeIn(index, top), manager, gaps };
      });
    }),
  );
  const { required, met } = sumOf(cells);
  return { parameter: wanted, missing: required - met, places: places.flat() };
}
