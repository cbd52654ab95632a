import type { z } from "zod";
import { Problem, queryOf } from "@/app/api/replies";
import { portalOrigin } from "@/lib/access/caller";
import { words } from "@/lib/language/words";
import type { Asked } from "@/lib/retrieval/features/answers";
import { COLLECTIONS, type Collection } from "@/lib/retrieval/features/collections";
import type { Selection } from "@/lib/retrieval/features/query";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export interface Context<More = unknown> {
  readonly params: Promise<{ readonly collection: string } & More>;
}

export async function asked<Question extends Selection>(
  request: Request,
  schema: z.ZodType<Question>,
): Promise<Asked<Question>> {
  const query = schema.parse(queryOf(request));
  const snapshot = await servedSnapshot({ date: query.datetime, edition: query.edition });
  return { origin: portalOrigin(request.headers), snapshot, query };
}

export async function collectionIn({ params }: Context): Promise<Collection> {
  const { collection } = await params;
  const found = COLLECTIONS.find(({ id }) => id === collection);
  if (found) return found;
  const message = words("api.problems.collection", { ids: COLLECTIONS.map(({ id }) => id).join(", ") });
  throw new Problem(404, [{ field: "collection", message }]);
}
