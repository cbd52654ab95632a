import { z } from "zod";
import { code, forOwner, password } from "@/app/api/auth/answers";
import { beginSecondFactor, confirmSecondFactor, removeSecondFactor } from "@/lib/access/own-account";

export const POST = forOwner(z.strictObject({ password }), (visit, body) => beginSecondFactor(visit, body.password));

export const PUT = forOwner(z.strictObject({ code }), (visit, body) => confirmSecondFactor(visit, body.code));

export const DELETE = forOwner(z.strictObject({ password }), (visit, body) => removeSecondFactor(visit, body.password));
