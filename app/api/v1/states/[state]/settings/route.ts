import { z } from "zod";
import { jsonBodyOf, reply } from "@/app/api/replies";
import { replyToActor } from "@/app/api/v1/drafts/draft-replies";
import { changeSettings, settingsOf } from "@/lib/management/settings";
import { stateParamsSchema } from "@/lib/retrieval/requests";
import { servedRegister } from "@/lib/snapshot/served-register";

interface Context {
  readonly params: Promise<{ state: string }>;
}

export function GET(_: Request, { params }: Context): Promise<Response> {
  return reply(async () => settingsOf((await servedRegister()).store, stateParamsSchema.parse(await params).state));
}

export function PATCH(request: Request, { params }: Context): Promise<Response> {
  return replyToActor(request, async ({ store, actor }) =>
    changeSettings(
      store,
      actor,
      stateParamsSchema.parse(await params).state,
      z.looseObject({}).parse(await jsonBodyOf(request)),
    ),
  );
}
