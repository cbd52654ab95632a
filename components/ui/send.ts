/** The answer, or what the portal objects to. The problem is null where it did not answer at all. */
export type Sent<Answer> = { readonly answer: Answer } | { readonly problem: string | null };

export async function send<Answer>(
  method: "POST" | "PUT" | "DELETE",
  url: string,
  body?: object,
): Promise<Sent<Answer>> {
  try {
    const isFile = body instanceof File;
    const headers = { "content-type": isFile ? "application/xml" : "application/json" };
    const response = await fetch(url, { method, headers, body: isFile ? body : JSON.stringify(body) });
    if (response.ok) return { answer: (await response.json()) as Answer };
    const { errors } = (await response.json()) as { errors: { message: string }[] };
    return { problem: errors.map(({ message }) => message).join(" ") };
  } catch {
    return { problem: null };
  }
}
