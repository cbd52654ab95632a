import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";

interface Cached {
  readonly tag: string;
  readonly json: string;
}

type Build = () => object | Promise<object>;

const CACHE_CHARACTERS = 32 * 2 ** 20;

const CACHE = new LRUCache<string, Cached, Build>({
  maxSize: CACHE_CHARACTERS,
  sizeCalculation: ({ json }) => json.length,
  ignoreFetchAbort: true,
  async fetchMethod(_key, _stale, { context: build }) {
    const json = JSON.stringify(await build());
    return { json, tag: `"${hash("sha256", json, "base64url").slice(0, 22)}"` };
  },
});

/** JSON that is built once for each key. Next compresses it, and would drop a handler's Content-Encoding. */
export async function cachedReply(request: Request, key: string, build: Build): Promise<Response> {
  const { tag, json } = await CACHE.forceFetch(key, { context: build });
  const headers = { etag: `W/${tag}`, "cache-control": "no-cache" };
  return request.headers.get("if-none-match")?.includes(tag)
    ? new Response(null, { status: 304, headers })
    : new Response(json, { headers: { ...headers, "content-type": "application/json" } });
}
