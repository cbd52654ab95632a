import { accessReply, requireActor } from "@/app/api/access";
import { queryOf } from "@/app/api/replies";
import { auditQuestionSchema, readAudit } from "@/lib/access/audit-log";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const actor = await requireActor(request);
    return readAudit((await servedRegister()).store, actor, auditQuestionSchema.parse(queryOf(request)));
  });
}
