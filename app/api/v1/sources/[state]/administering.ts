import { z } from "zod";
import { accessReply, requireAdministrator } from "@/app/api/access";
import { Problem } from "@/app/api/replies";
import { words } from "@/lib/language/words";
import { sourceStateSchema } from "@/lib/linking/sources";
import type { Register } from "@/lib/snapshot/register";
import { servedRegister } from "@/lib/snapshot/served-register";

interface Call {
  readonly request: Request;
  readonly register: Register;
  readonly actor: string;
  readonly state: string;
}

export const noSource = (state: string): Problem =>
  new Problem(404, [{ field: "state", message: words("linking.noSource", { state }) }]);

/** Anybody can be the demonstration's administrator, so it must never be made to call an address. */
export const administering =
  (work: (call: Call) => Promise<object>) =>
  (request: Request, { params }: { params: Promise<{ state: string }> }): Promise<Response> =>
    accessReply(async () => {
      const [{ email }, register] = [await requireAdministrator(request), await servedRegister()];
      if (register.invented) throw new Problem(409, [{ field: "", message: words("linking.notInDemonstration") }]);
      const { state } = z.object({ state: sourceStateSchema }).parse(await params);
      return work({ request, register, actor: email, state });
    });
