import { Problem, queryOf } from "@/app/api/replies";
import { words } from "@/lib/language/words";
import { selectionSchema, type Selection } from "@/lib/retrieval/indicators/behind";
import { indicatorById, INDICATORS, type Indicator } from "@/lib/retrieval/indicators/catalogue";
import { indicatorsQuerySchema, type Scope } from "@/lib/retrieval/indicators/scope";
import type { Snapshot } from "@/lib/snapshot/register";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export interface Context {
  readonly params: Promise<{ id: string }>;
}

interface Question {
  readonly snapshot: Snapshot;
  readonly indicator: Indicator;
  readonly scope: Scope;
  readonly selection?: Selection;
}

export async function questionOf(request: Request, { params }: Context): Promise<Question> {
  const indicator = indicatorById((await params).id);
  if (!indicator) {
    const message = words("indicators.noSuchIndicator", { ids: INDICATORS.map(({ id }) => id).join(", ") });
    throw new Problem(404, [{ field: "id", message }]);
  }
  const { date, edition, ...scope } = indicatorsQuerySchema.parse(queryOf(request));
  const selection = selectionSchema(indicator).parse(queryOf(request)).class;
  return { snapshot: await servedSnapshot({ date, edition }), indicator, scope, selection };
}
