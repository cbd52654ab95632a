import { words } from "@/lib/language/words";
import { Refusal, type RefusalCause } from "@/lib/network/refusal";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import type { Lookup } from "@/lib/retrieval/elements/other-dates";
import type { Snapshot } from "@/lib/snapshot/register";
import { servedSnapshot } from "@/lib/snapshot/served-register";
import { Problem, queryOf, reply } from "./replies";

/** The handler for one point or one section. Next has already unescaped the id. */
export function elementHandler<View>(
  unknown: RefusalCause,
  lookUp: (snapshot: Snapshot, id: string) => Promise<Lookup<View>>,
  answer: (snapshot: Snapshot, view: View) => object,
): (request: Request, context: { readonly params: Promise<{ id: string }> }) => Promise<Response> {
  return (request, { params }) =>
    reply(async () => {
      const snapshot = await servedSnapshot(asOfQuerySchema.parse(queryOf(request)));
      const id = (await params).id.trim();
      const lookup = await lookUp(snapshot, id);
      if (lookup.status === "found") return answer(snapshot, lookup.found);
      if (lookup.status === "unknown") throw new Refusal(unknown, "id", id);
      const other = lookup.versions.findLast(({ date }) => date)?.date ?? "none";
      const message = words("elements.validity.problem", { id, date: snapshot.date, other });
      throw new Problem(404, [{ field: "date", message }]);
    });
}
