import { jsonBodyOf } from "@/app/api/replies";
import { removeSource, saveSource, sourceTermsSchema } from "@/lib/linking/sources";
import { administering, noSource } from "./administering";

export const PUT = administering(async ({ request, register, actor, state }) => {
  const source = { state, ...sourceTermsSchema.parse(await jsonBodyOf(request)) };
  await saveSource(register.store, actor, source);
  return source;
});

export const DELETE = administering(async ({ register, actor, state }) => {
  if (!(await removeSource(register.store, actor, state))) throw noSource(state);
  return { state };
});
