import { pageOf, queryOf, reply } from "@/app/api/replies";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import { timelineAnswers } from "@/lib/retrieval/history/answers";
import { timelineOf, type Timeline } from "@/lib/retrieval/history/timeline";
import { servedRegister } from "@/lib/snapshot/served-register";

export function timelineHandler(
  kind: Timeline["kind"],
): (request: Request, context: { readonly params: Promise<{ id: string }> }) => Promise<Response> {
  return (request, { params }) =>
    reply(async () => {
      const [query, register] = [queryOf(request), await servedRegister()];
      const timeline = await timelineOf(register, kind, (await params).id.trim(), asOfQuerySchema.parse(query).edition);
      const { id, name, edition } = timeline;
      const items = timelineAnswers(timeline, query.parameter || undefined);
      return { id, name, edition, invented: register.invented, ...pageOf(items, query, (item) => item) };
    });
}
