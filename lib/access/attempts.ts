import { countAttempt, uncountAttempt, type Limit } from "../store/attempt-counts";
import type { Store } from "../store/store";
import { callerAddress } from "./caller";
import { hashOf } from "./keys";
import { AccessRefusal } from "./refusal";

const WINDOW_MS = 15 * 60_000;

/** Failures in one window. An account's own limit is the widest, so that one stranger cannot lock its owner out. */
export const MOST_FAILURES = { accountFromAddress: 10, address: 50, account: 100 } as const;

/**
 * Runs a check of a password or a code, unless too many have failed. It is counted beforehand and
 * taken back if it succeeds, so that attempts made side by side cannot all slip under the limit.
 */
export async function limited<T>(store: Store, headers: Headers, account: string, check: () => Promise<T>): Promise<T> {
  const address = callerAddress(headers);
  const limit = (most: number, ...parts: (string | null)[]): Limit => ({ most, key: hashOf(JSON.stringify(parts)) });
  const limits = [
    limit(MOST_FAILURES.accountFromAddress, account, address),
    limit(MOST_FAILURES.address, null, address),
    limit(MOST_FAILURES.account, account, null),
  ];
  const barredUntil = await countAttempt(store, limits, WINDOW_MS);
  if (barredUntil) {
    const minutes = Math.max(1, Math.ceil((barredUntil.getTime() - Date.now()) / 60_000));
    throw new AccessRefusal("too-many-attempts", "", String(minutes));
  }
  const result = await check();
  await uncountAttempt(store, limits);
  return result;
}
