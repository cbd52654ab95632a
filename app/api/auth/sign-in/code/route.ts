import { z } from "zod";
import { code, forAnyone } from "@/app/api/auth/answers";
import { signInByCode } from "@/lib/access/sign-in";

export const POST = forAnyone(z.strictObject({ code }), (realm, headers, body) =>
  signInByCode(realm, headers, body.code),
);
