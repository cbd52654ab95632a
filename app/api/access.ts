import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { Problem, reply } from "@/app/api/replies";
import { signInAddress } from "@/components/access/addresses";
import type { Account } from "@/lib/access/accounts";
import { isCrossSite } from "@/lib/access/caller";
import { mayAdminister, type Actor } from "@/lib/access/permissions";
import { AccessRefusal, isAccessRefusal, type AccessCause } from "@/lib/access/refusal";
import { accountOfSession } from "@/lib/access/sessions";
import { accountOfToken } from "@/lib/access/tokens";
import { accessProblem } from "@/lib/language/access-words";
import { servedRegister } from "@/lib/snapshot/served-register";

const STATUSES: Partial<Record<AccessCause, Problem["status"]>> = {
  "not-signed-in": 401,
  "bad-token": 401,
  "wrong-sign-in": 401,
  "sign-in-expired": 401,
  "browser-only": 403,
  "cross-site": 403,
  "not-allowed": 403,
  "dead-link": 404,
  "unknown-account": 404,
  "unknown-token": 404,
  "no-provider": 404,
  "not-demonstration": 404,
  "account-exists": 409,
  "account-disabled": 409,
  "last-administrator": 409,
  "second-factor-on": 409,
  "second-factor-off": 409,
  "provider-silent": 409,
  "too-many-attempts": 429,
  locked: 429,
};

const problemOf = (refusal: AccessRefusal): Problem =>
  new Problem(STATUSES[refusal.cause] ?? 400, [accessProblem(refusal)]);
const refused = (cause: AccessCause): Problem => problemOf(new AccessRefusal(cause));

/** As `reply`, for the routes about accounts. No cache may keep what they say. */
export async function accessReply(work: () => Promise<object>): Promise<Response> {
  const response = await reply(() =>
    work().catch((error: unknown) => {
      throw isAccessRefusal(error) ? problemOf(error) : error;
    }),
  );
  response.headers.set("cache-control", "no-store");
  return response;
}

export function refuseCrossSite(request: Request): void {
  if (!["GET", "HEAD"].includes(request.method) && isCrossSite(request.headers)) throw refused("cross-site");
}

// Another scheme, such as a proxy's Basic, is not meant for the portal.
const bearerOf = (request: Request): string | undefined =>
  /^Bearer\b(.*)/i.exec(request.headers.get("authorization") ?? "")?.[1]?.trim();

/** Whoever shows a token or a session's cookie. Throws a 401 problem, or 403 for a write from another site. */
export async function requireActor(request: Request): Promise<Actor> {
  const [register, token] = [await servedRegister(), bearerOf(request)];
  if (token !== undefined) {
    const owner = await accountOfToken(register.store, token);
    if (!owner) throw refused("bad-token");
    return owner;
  }
  const account = await accountOfSession(register, request.headers);
  if (!account) throw refused("not-signed-in");
  refuseCrossSite(request);
  return account;
}

/** For what anybody may ask. A wrong token is still refused, or its owner would take a visitor's answer for theirs. */
export async function optionalActor(request: Request): Promise<Actor | null> {
  if (bearerOf(request) !== undefined) return requireActor(request);
  return accountOfSession(await servedRegister(), request.headers);
}

/** For what a leaked token must not be able to do, such as make another. */
export async function requireBrowser(request: Request): Promise<Actor> {
  const actor = await requireActor(request);
  if (bearerOf(request) !== undefined) throw refused("browser-only");
  return actor;
}

export async function requireAdministrator(request: Request): Promise<Actor> {
  const actor = await requireActor(request);
  if (!mayAdminister(actor)) throw refused("not-allowed");
  return actor;
}

/** For pages. */
export const currentActor = cache(async (): Promise<Account | null> =>
  accountOfSession(await servedRegister(), await headers()),
);

export const actorOrSignIn = async (returnTo: string): Promise<Account> =>
  (await currentActor()) ?? redirect(signInAddress(returnTo));
