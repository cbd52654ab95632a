import { words } from "@/lib/language/words";
import { servedSnapshot } from "@/lib/snapshot/served-register";

/** Ready means that the database answers, and that today's network is in memory. */
export async function GET(): Promise<Response> {
  try {
    return Response.json({ status: "ready", edition: (await servedSnapshot()).edition });
  } catch (error) {
    console.error(error);
    const problem = { type: "about:blank", title: words("operating.notReady"), status: 503 };
    return Response.json(problem, { status: 503, headers: { "content-type": "application/problem+json" } });
  }
}
