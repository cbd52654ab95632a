import { accessReply } from "@/app/api/access";
import { Problem } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { deleteWatch } from "@/lib/undertakings/watches/watches";

export function DELETE(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return accessReply(async () => {
    const [{ company }, { id }] = [await requireUndertaking(request), await params];
    if (await deleteWatch((await servedRegister()).store, company, id)) return { id };
    throw new Problem(404, [{ field: "id", message: words("watches.unknown") }]);
  });
}
