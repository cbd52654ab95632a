import { z } from "zod";
import { forAnyone } from "@/app/api/auth/answers";
import { signInOnTrial } from "@/lib/access/sign-in";

export const POST = forAnyone(z.strictObject({ persona: z.string() }), (realm, headers, { persona }) =>
  signInOnTrial(realm, headers, persona),
);
