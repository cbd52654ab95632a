import { z } from "zod";
import { accessReply, refuseCrossSite, requireBrowser } from "@/app/api/access";
import { jsonBodyOf } from "@/app/api/replies";
import type { Visit } from "@/lib/access/own-account";
import { PASSWORD_LENGTH } from "@/lib/access/password-length";
import type { Realm } from "@/lib/access/realm";
import type { Answer } from "@/lib/access/sign-in";
import { servedRegister } from "@/lib/snapshot/served-register";

export const password = z.string().max(PASSWORD_LENGTH.most);
/** Authenticators show their digits in two groups. */
export const code = z
  .string()
  .max(40)
  .transform((text) => text.replace(/\s/g, ""));

type Handler = (request: Request) => Promise<Response>;

const withCookies = ({ body, headers }: Answer): Response =>
  Response.json(body, { headers: headers.getSetCookie().map((cookie): [string, string] => ["set-cookie", cookie]) });

/** Open to all, but not from another site, which could otherwise sign a visitor in as someone else. */
export const forAnyone =
  <Body>(schema: z.ZodType<Body>, work: (realm: Realm, headers: Headers, body: Body) => Promise<Answer>): Handler =>
  (request) =>
    accessReply(async () => {
      refuseCrossSite(request);
      const body = schema.parse(await jsonBodyOf(request));
      return withCookies(await work(await servedRegister(), request.headers, body));
    });

export const forOwner =
  <Body>(schema: z.ZodType<Body>, work: (visit: Visit, body: Body) => Promise<Answer>): Handler =>
  (request) =>
    accessReply(async () => {
      const visit = { actor: await requireBrowser(request), realm: await servedRegister(), headers: request.headers };
      return withCookies(await work(visit, schema.parse(await jsonBodyOf(request))));
    });
