import { accessReply } from "@/app/api/access";
import { finishProviderSignIn } from "@/lib/access/provider-sign-in";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => finishProviderSignIn(await servedRegister(), request));
}
