import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useCallback, useState, useTransition } from "react";
import type { Conflict } from "@/lib/network/draft";

/** What the pages read of an answer: a draft, or a problem. */
interface Answer {
  readonly id?: string;
  readonly cause?: string;
  readonly errors?: readonly { readonly message: string }[];
  readonly conflicts?: readonly Conflict[];
}

export interface Failure {
  readonly message: string;
  readonly conflicts?: readonly Conflict[];
}

export interface Sending {
  readonly method?: "POST" | "PATCH" | "DELETE";
  readonly body?: object | File;
  readonly onProgress?: (fraction: number) => void;
  /** Where to go on success. Without it, the page is read anew. */
  readonly next?: (draftId: string) => string;
}

/** Status 0 is no answer at all. Fetch cannot report an upload's progress, hence XMLHttpRequest. */
function exchange(url: string, { method = "POST", body, onProgress }: Sending): Promise<[number, Answer]> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open(method, url);
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(total > 0 ? loaded / total : 0);
    request.onloadend = () => resolve([request.status, (request.response as Answer | null) ?? {}]);
    request.setRequestHeader("content-type", body instanceof File ? "application/octet-stream" : "application/json");
    request.send(body instanceof File ? body : body && JSON.stringify(body));
  });
}

/** After these, what the page shows is out of date. */
const STALE = ["changed-meanwhile", "wrong-status", "moved-on", "unknown-draft"];

export interface Requester {
  readonly busy: boolean;
  readonly failure: Failure | null;
  /** Gives whether it was done. */
  readonly send: (url: string, sending?: Sending) => Promise<boolean>;
}

export function useRequest(): Requester {
  const [t, router] = [useTranslations("drafts.request"), useRouter()];
  const [sending, setSending] = useState(false);
  const [refreshing, startTransition] = useTransition();
  const [failure, setFailure] = useState<Failure | null>(null);

  const send = useCallback(
    async (url: string, options: Sending = {}) => {
      setSending(true);
      setFailure(null);
      const [status, { id = "", cause = "", errors, conflicts }] = await exchange(url, options);
      const done = status >= 200 && status < 300;
      if (done && options.next) {
        location.assign(options.next(id));
        return true;
      }
      const told = errors?.map(({ message }) => message).join(" ");
      if (!done) setFailure({ message: told ?? t(status === 0 ? "noAnswer" : "failed"), conflicts });
      if (done || STALE.includes(cause)) startTransition(() => router.refresh());
      setSending(false);
      return done;
    },
    [router, t],
  );
  return { busy: sending || refreshing, failure, send };
}
