import { z } from "zod";
import { forAnyone } from "@/app/api/auth/answers";
import { signOut } from "@/lib/access/sign-in";

export const POST = forAnyone(z.strictObject({}), signOut);
