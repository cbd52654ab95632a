import { z } from "zod";
import { forOwner, password } from "@/app/api/auth/answers";
import { changePassword } from "@/lib/access/own-account";

export const PUT = forOwner(z.strictObject({ password, newPassword: z.string() }), (visit, body) =>
  changePassword(visit, body.password, body.newPassword),
);
