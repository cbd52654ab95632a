import { fieldProblems, refusalProblem, type FieldProblem } from "@/lib/language/problem-words";
import { isRefusal } from "@/lib/network/refusal";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import type { AsOf, Snapshot } from "@/lib/snapshot/register";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export interface PageProps {
  readonly searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function queryOf({ searchParams }: PageProps): Promise<URLSearchParams> {
  const fields = Object.entries(await searchParams);
  return new URLSearchParams(fields.flatMap(([name, values = []]) => [values].flat().map((value) => [name, value])));
}

type Addressed = { readonly snapshot: Snapshot; readonly asOf: AsOf } | { readonly problems: readonly FieldProblem[] };

/** The snapshot that an address asks for, or what is wrong with its date and edition. */
export async function addressedSnapshot(query: URLSearchParams): Promise<Addressed> {
  const { data: asOf, error } = asOfQuerySchema.safeParse({ date: query.get("date"), edition: query.get("edition") });
  if (error) return { problems: fieldProblems(error) };
  try {
    return { asOf, snapshot: await servedSnapshot(asOf) };
  } catch (failure) {
    if (isRefusal(failure)) return { problems: [refusalProblem(failure)] };
    throw failure;
  }
}
