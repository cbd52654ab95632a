import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import type { FieldProblem } from "@/lib/language/problem-words";
import { AddressProblems } from "./address-problems";
import { ShowOnMap } from "./show-on-map";

interface Props {
  readonly title: string;
  readonly path: string;
  readonly query: URLSearchParams;
  readonly problems: readonly FieldProblem[];
}

/** The panel for an address whose date or edition the register does not have. */
export function WrongCitation({ title, path, query, problems }: Props): ReactNode {
  const t = useTranslations("shell.asOf");
  const rest = new URLSearchParams([...query].filter(([name]) => name !== "date" && name !== "edition"));
  return (
    <div className="space-y-4 p-4">
      <ShowOnMap scene={{ overview: null, purpose: "browse", frame: null }} />
      <h1 className="text-lg">{title}</h1>
      <AddressProblems problems={problems}>
        <Link href={`${path}?${rest.toString()}`} prefetch={false} className="link">
          {t("showCurrent")}
        </Link>
      </AddressProblems>
    </div>
  );
}
