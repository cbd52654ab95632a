import { address, type Query } from "@/components/ui/addresses";
import type { Receipt, Remark } from "@/lib/operations/messages/receipt";
import { MESSAGES_API } from "./addresses";

/** A refusal that is not about the message itself has no cause. */
export type Fault = Omit<Remark, "cause"> & Partial<Pick<Remark, "cause">>;

/** After "noAnswer", a message may or may not have been stored. */
export type Failure = { readonly failure: "noAnswer" | "signedOut" } | { readonly faults: readonly Fault[] };

async function post<Answer>(
  url: string,
  body: Blob,
  read: (response: Response) => Promise<Answer>,
): Promise<Answer | Failure> {
  try {
    const response = await fetch(url, { method: "POST", body });
    if (response.ok) return await read(response);
    if (response.status === 401) return { failure: "signedOut" };
    const { errors } = (await response.json()) as { errors?: Fault[] };
    return errors ? { faults: errors } : { failure: "noAnswer" };
  } catch {
    return { failure: "noAnswer" };
  }
}

export const asJson = (message: object): Blob => new Blob([JSON.stringify(message)], { type: "application/json" });

export const deliver = (message: Blob, query: Query): Promise<{ readonly receipt: Receipt } | Failure> =>
  post(address(MESSAGES_API, query), message, async (response) => ({ receipt: (await response.json()) as Receipt }));

export const convert = (message: Blob, query: Query): Promise<{ readonly file: File } | Failure> =>
  post(address(`${MESSAGES_API}/conversion`, query), message, async (response) => {
    const name = /filename="(.+)"/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? "";
    return { file: new File([await response.blob()], name) };
  });

const LONG_ENOUGH_MS = 60_000;

export function save(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LONG_ENOUGH_MS);
}
