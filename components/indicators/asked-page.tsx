import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ZodError } from "zod";
import { BadCitationPage, viewOf, type SearchParams, type View } from "@/components/elements/view-request";
import { NoticePage } from "@/components/ui/notice-page";
import { fieldProblems, inOneLine, refusalProblem } from "@/lib/language/problem-words";
import { isRefusal } from "@/lib/network/refusal";

function WrongAddress({ problem }: { readonly problem: string }): ReactNode {
  const t = useTranslations("indicators.wrong");
  return (
    <NoticePage title={t("title")} text={problem}>
      <a href="?" className="link">
        {t("back")}
      </a>
    </NoticePage>
  );
}

/** Draws a page from its address, or says what is wrong with the address. Ticked states arrive as one list. */
export async function askedPage(
  searchParams: SearchParams,
  draw: (view: View, fields: Record<string, string | undefined>) => ReactNode | Promise<ReactNode>,
): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const fields = Object.entries(await searchParams).map(([name, value]) => {
    const values = [value ?? []].flat();
    return [name, name === "state" ? values.join() : values[0]] as const;
  });
  try {
    return await draw(view, Object.fromEntries(fields));
  } catch (error) {
    if (error instanceof ZodError) return <WrongAddress problem={inOneLine(fieldProblems(error))} />;
    if (isRefusal(error)) return <WrongAddress problem={refusalProblem(error).message} />;
    throw error;
  }
}
