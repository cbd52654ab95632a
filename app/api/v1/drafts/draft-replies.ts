import { requireActor } from "@/app/api/access";
import { Problem, queryOf, reply } from "@/app/api/replies";
import type { Actor } from "@/lib/access/permissions";
import { DraftRefusal, type DraftRefusalCause } from "@/lib/drafts/draft-refusal";
import { viewOf } from "@/lib/drafts/draft-view";
import type { IncomingFile } from "@/lib/drafts/uploads";
import { findingDetail } from "@/lib/language/finding-words";
import { words } from "@/lib/language/words";
import type { Register } from "@/lib/snapshot/register";
import { servedRegister } from "@/lib/snapshot/served-register";
import type { Finding } from "@/lib/validation/findings";

const PROBLEMS: Readonly<Record<DraftRefusalCause, readonly [status: Problem["status"], field: string]>> = {
  "unknown-draft": [404, "id"],
  "not-allowed": [403, "dataset"],
  "unknown-state": [400, "dataset"],
  "unknown-release": [404, "edition"],
  "wrong-status": [409, "status"],
  unusable: [409, "status"],
  "moved-on": [409, "dataset"],
  "newer-release": [409, "edition"],
  "other-base": [409, "published"],
  "changed-meanwhile": [409, "revision"],
  conflict: [409, "revision"],
  "introduces-faults": [422, "values"],
  "nothing-to-undo": [409, "revision"],
  "large-removal": [409, "confirmRemovals"],
  "no-comment": [400, "comment"],
  "upload-too-large": [413, "body"],
  "upload-cut-short": [400, "body"],
  "no-file": [400, "body"],
};

const withMessage = (finding: Finding): Finding & { message: string } => ({
  ...finding,
  message: findingDetail(finding),
});

function problemOf({ cause, draft, details: { findings, conflicts } }: DraftRefusal): Problem {
  const [status, field] = PROBLEMS[cause];
  const message = words(`problems.draft.${cause}`, { dataset: draft.dataset ?? "", status: draft.status ?? "" });
  return new Problem(status, [{ field, message }], {
    cause,
    revision: cause === "conflict" ? draft.revision : undefined,
    findings: findings?.map(withMessage),
    conflicts,
  });
}

export interface Call {
  readonly store: Register["store"];
  readonly actor: Actor;
}

export interface DraftContext {
  readonly params: Promise<{ id: string }>;
}

/** Replies to someone who is signed in, with a draft's refusal as a problem. */
export function replyToActor(request: Request, work: (call: Call) => Promise<object>): Promise<Response> {
  return reply(async () => {
    const actor = await requireActor(request);
    const { store } = await servedRegister();
    return work({ store, actor }).catch((error: unknown) => {
      throw error instanceof DraftRefusal ? problemOf(error) : error;
    });
  });
}

type Draft = Parameters<typeof viewOf>[2];

/** A handler that does something to the draft in the address, and answers with the draft as it then is. */
export function draftHandler(
  work: (call: Call & { readonly id: string; readonly request: Request }) => Promise<Draft>,
  status = 200,
): (request: Request, context: DraftContext) => Promise<Response> {
  return (request, { params }) =>
    replyToActor(request, async (call) => {
      const draft = await work({ ...call, request, id: (await params).id });
      const view = await viewOf(call.store, call.actor, draft);
      const setback = view.setback && { ...view.setback, findings: view.setback.findings.map(withMessage) };
      return Response.json(
        { ...view, setback },
        {
          status,
          headers: { "cache-control": "no-store" },
        },
      );
    });
}

async function* chunksOf(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = body.getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value;
}

/** The request's body as a file, named by `?name=`. Undefined where there is no body. */
export function fileOf(request: Request): IncomingFile | undefined {
  const { body, headers } = request;
  const size = headers.has("content-length") ? Number(headers.get("content-length")) : null;
  if (!body || size === 0 || (size === null && !headers.has("transfer-encoding"))) return undefined;
  return { name: queryOf(request).name?.slice(0, 200) || "upload", bytes: chunksOf(body), size };
}
