import { hash } from "node:crypto";

/** An answer that cites an edition gets an ETag, which changes with the edition and with anything else in it. */
export function taggedJson(answer: object, headers: Readonly<Record<string, string>> = {}): Response {
  const json = JSON.stringify(answer);
  const edition = "edition" in answer && typeof answer.edition === "number" ? answer.edition : null;
  const tag = edition !== null && {
    etag: `W/"${edition}-${hash("sha1", json, "base64url")}"`,
    "cache-control": "private, no-cache",
  };
  return new Response(json, { headers: { "content-type": "application/json", ...tag, ...headers } });
}
