import { jsonBodyOf, Problem } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { messageReply } from "@/app/api/v1/messages/message-replies";
import { words } from "@/lib/language/words";
import { confirm } from "@/lib/operations/trains/confirm";
import { answerSchema } from "@/lib/operations/trains/confirmations";
import { servedRegister } from "@/lib/snapshot/served-register";

export function POST(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return messageReply(async () => {
    const actor = await requireUndertaking(request);
    const { id } = await params;
    const answer = answerSchema.parse(await jsonBodyOf(request));
    const result = await confirm(await servedRegister(), actor, id, answer);
    if (result === "saved") return answer;
    throw result === "unknown-question"
      ? new Problem(409, [{ field: "question", message: words("board.problems.unknownQuestion") }])
      : new Problem(400, [{ field: "choice", message: words("board.problems.unknownChoice") }]);
  });
}
