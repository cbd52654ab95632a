import { pageOf, queryOf, reply } from "@/app/api/replies";
import { citationOf } from "@/lib/retrieval/citation";
import { classedElements, describeElement } from "@/lib/retrieval/indicators/behind";
import { questionOf, type Context } from "../question";

export function GET(request: Request, context: Context): Promise<Response> {
  return reply(async () => {
    const { snapshot, indicator, scope, selection } = await questionOf(request, context);
    const elements = classedElements(snapshot, indicator, scope, selection);
    return {
      ...citationOf(snapshot),
      unit: indicator.unit,
      amount: elements.reduce((sum, { amount }) => sum + amount, 0),
      ...pageOf(elements, queryOf(request), (classed) => describeElement(snapshot, indicator, scope, classed)),
    };
  });
}
