import { useTranslations } from "next-intl";
import { cache, type ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import { NoticePage } from "@/components/ui/notice-page";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import type { Snapshot } from "@/lib/snapshot/register";
import { servedRegister } from "@/lib/snapshot/served-register";

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

export interface PageProps<Name extends string = never> {
  readonly params: Promise<Record<Name, string>>;
  readonly searchParams: SearchParams;
}

/** What a page shows, and the date and edition that its links keep. */
export interface View {
  readonly snapshot: Snapshot;
  readonly cited: Cited;
}

export interface BadCitation {
  readonly field: "date" | "edition";
  readonly value: string;
  readonly newest: number;
}

/** Next hands a page its path segments still escaped. Route handlers and `generateMetadata` get them unescaped. */
export function idFrom(segment: string): string {
  try {
    return decodeURIComponent(segment).trim();
  } catch {
    return segment.trim();
  }
}

/** Of a field that an address repeats, the first. Under a name such as `constructor`, Next hands on a function. */
export async function fieldsOf(searchParams: SearchParams): Promise<Record<string, string | undefined>> {
  const fields = Object.entries(await searchParams).filter(([name]) => !(name in Object.prototype));
  return Object.fromEntries(fields.map(([name, value]) => [name, [value].flat()[0]]));
}

// A page and its title ask for the same view.
const viewAsOf = cache(async (date?: string, edition?: string): Promise<View | BadCitation> => {
  const register = await servedRegister();
  const newest = await register.newestEdition();
  const { data: cited, error } = asOfQuerySchema.safeParse({ date, edition });
  if (error?.issues[0]?.path[0] === "date") return { field: "date", value: date ?? "", newest };
  if (!cited || (cited.edition ?? 0) > newest) return { field: "edition", value: edition ?? "", newest };
  return { snapshot: await register.snapshot(cited), cited };
});

export async function viewOf(searchParams: SearchParams): Promise<View | BadCitation> {
  const { date, edition } = await fieldsOf(searchParams);
  return viewAsOf(date, edition);
}

export function BadCitationPage({ field, value, newest }: BadCitation): ReactNode {
  const [t, shell] = [useTranslations("elements.page"), useTranslations("shell.asOf")];
  return (
    <NoticePage
      title={t(field === "date" ? "badDate" : "badEdition", { value })}
      text={field === "date" ? t("badDateText") : t("badEditionText", { newest })}
    >
      <a href="?" className="link">
        {shell("showCurrent")}
      </a>
    </NoticePage>
  );
}
