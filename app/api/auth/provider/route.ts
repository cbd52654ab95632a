import { z } from "zod";
import { forAnyone } from "@/app/api/auth/answers";
import { ownPath } from "@/components/access/addresses";
import { beginProviderSignIn } from "@/lib/access/provider-sign-in";

export const POST = forAnyone(z.strictObject({ next: z.string().optional() }), (realm, headers, { next }) =>
  beginProviderSignIn(realm, headers, ownPath(next) ?? "/sign-in"),
);
