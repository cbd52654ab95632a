import { accessReply, requireActor } from "@/app/api/access";
import { Problem } from "@/app/api/replies";
import { words } from "@/lib/language/words";
import { checkedTrain } from "@/lib/operations/trains/checked-train";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return accessReply(async () => {
    const actor = await requireActor(request);
    const { id } = await params;
    const train = await checkedTrain(await servedRegister(), actor, id);
    if (train) return train;
    throw new Problem(404, [{ field: "id", message: words("board.problems.unknownTrain") }]);
  });
}
