import { z } from "zod";
import { forAnyone, password } from "@/app/api/auth/answers";
import { signInByPassword } from "@/lib/access/sign-in";

export const POST = forAnyone(z.strictObject({ email: z.string().trim().toLowerCase(), password }), signInByPassword);
