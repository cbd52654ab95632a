import { reply } from "@/app/api/replies";
import { drawnSnapshot, itemAt, type IndexRoute } from "@/app/api/v1/map/drawn-snapshot";
import { drawingOrder } from "@/lib/retrieval/map/drawing-order";

/** The id of the section that was clicked. */
export function GET(request: Request, { params }: IndexRoute): Promise<Response> {
  return reply(async () => {
    const { network, edition } = await drawnSnapshot(request);
    return { id: itemAt(drawingOrder(network).sections, (await params).index).section.id, edition };
  });
}
