import { words } from "@/lib/language/words";
import { Refusal } from "@/lib/network/refusal";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import type { Lookup } from "@/lib/retrieval/elements/other-dates";
import { holdingsOf } from "@/lib/retrieval/elements/whereabouts";
import type { Snapshot } from "@/lib/snapshot/register";
import { servedRegister } from "@/lib/snapshot/served-register";
import { Problem, queryOf, reply } from "./replies";

/** The handler for one point or one section. Next has already unescaped the id. */
export function elementHandler<View>(
  kind: "point" | "section",
  lookUp: (snapshot: Snapshot, id: string) => Promise<Lookup<View>>,
  answer: (snapshot: Snapshot, view: View) => object,
): (request: Request, context: { readonly params: Promise<{ id: string }> }) => Promise<Response> {
  return (request, { params }) =>
    reply(async () => {
      const register = await servedRegister();
      const snapshot = await register.snapshot(asOfQuerySchema.parse(queryOf(request)));
      const id = (await params).id.trim();
      const lookup = await lookUp(snapshot, id);
      if (lookup.status === "found") return answer(snapshot, lookup.found);
      if (lookup.status === "unknown") {
        const [nearest] = await holdingsOf(register, snapshot, { kind, id });
        if (!nearest) throw new Refusal(`unknown-${kind}`, "id", id);
        const { edition } = nearest.release;
        const about = { id, shown: snapshot.edition, date: snapshot.date, edition, other: nearest.date };
        throw new Problem(404, [{ field: "id", message: words("elements.absent.problem", about) }]);
      }
      const other = lookup.versions.findLast(({ date }) => date)?.date ?? "none";
      const message = words("elements.validity.problem", { id, date: snapshot.date, other });
      throw new Problem(404, [{ field: "date", message }]);
    });
}
