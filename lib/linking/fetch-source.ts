/** Requests to a source, which may be down, slow or wrong. Each failure becomes a `SourceFailure`. */
import { createWriteStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { DEFAULT_LIMITS } from "../formats/limits";
import type { SourceSetback } from "../network/source";
import { contentPath, feedPageSchema, type OfferedRelease } from "./feed";

export class SourceFailure extends Error {
  constructor(readonly setback: SourceSetback) {
    super(setback.cause);
  }
}

export interface Patience {
  /** For the next byte, for a page of the feed, and for a whole release. */
  readonly silenceMs: number;
  readonly feedMs: number;
  readonly releaseMs: number;
}

export const PATIENCE: Patience = { silenceMs: 30_000, feedMs: 60_000, releaseMs: 30 * 60_000 };

const MOST_FEED_BYTES = 8 * 2 ** 20;
const MOST_FEED_PAGES = 100;

function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error) return causeOf(error.cause);
  return "code" in error && typeof error.code === "string" ? error.code : error.message;
}

async function* bytesAt(
  address: string,
  mostBytes: number,
  silenceMs: number,
  wholeMs: number,
): AsyncIterable<Uint8Array> {
  const giveUp = new AbortController();
  const [silence, whole] = [silenceMs, wholeMs].map((delay) => setTimeout(() => giveUp.abort(), delay));
  try {
    // Only the address that an administrator gave is trusted, so a redirect is not followed.
    const response = await fetch(address, { signal: giveUp.signal, redirect: "manual" });
    if (response.status !== 200) throw new SourceFailure({ cause: "status", detail: String(response.status) });
    const reader = response.body?.getReader();
    let bytes = 0;
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      if ((bytes += chunk.value.length) > mostBytes) throw new SourceFailure({ cause: "too-large" });
      yield chunk.value;
      silence?.refresh();
    }
  } catch (error) {
    if (error instanceof SourceFailure) throw error;
    throw new SourceFailure(
      giveUp.signal.aborted ? { cause: "slow" } : { cause: "unreachable", detail: causeOf(error) },
    );
  } finally {
    [silence, whole].forEach(clearTimeout);
    giveUp.abort();
  }
}

function jsonIn(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return null;
  }
}

export async function fetchFeed(
  url: string,
  state: string,
  { silenceMs, feedMs }: Patience,
): Promise<OfferedRelease[]> {
  const releases: OfferedRelease[] = [];
  const query = new URLSearchParams({ state, limit: "200" });
  for (let pages = 0; pages < MOST_FEED_PAGES; pages++) {
    const bytes = await buffer(
      bytesAt(`${url}/api/v1/releases?${query.toString()}`, MOST_FEED_BYTES, silenceMs, feedMs),
    );
    const { data: page } = feedPageSchema.safeParse(jsonIn(bytes));
    if (!page) throw new SourceFailure({ cause: "no-feed" });
    if (page.invented) throw new SourceFailure({ cause: "invented" });
    releases.push(...page.items);
    if (page.nextCursor === null) return releases.sort((a, b) => a.edition - b.edition);
    query.set("cursor", page.nextCursor);
  }
  throw new SourceFailure({ cause: "too-large" });
}

export const fetchRelease = (
  url: string,
  edition: number,
  file: string,
  { silenceMs, releaseMs }: Patience,
): Promise<void> =>
  pipeline(
    bytesAt(url + contentPath(edition), DEFAULT_LIMITS.fileBytes, silenceMs, releaseMs),
    createWriteStream(file),
  );
