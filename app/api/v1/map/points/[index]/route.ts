import { reply } from "@/app/api/replies";
import { drawnSnapshot, itemAt, type IndexRoute } from "@/app/api/v1/map/drawn-snapshot";
import { drawingOrder } from "@/lib/retrieval/map/drawing-order";
import { placeOf } from "@/lib/retrieval/places";

/** The point that was clicked. */
export function GET(request: Request, { params }: IndexRoute): Promise<Response> {
  return reply(async () => {
    const { network, edition } = await drawnSnapshot(request);
    return { ...placeOf(itemAt(drawingOrder(network).points, (await params).index)), edition };
  });
}
