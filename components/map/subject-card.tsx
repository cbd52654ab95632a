import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { lineAddress, sectionAddress, stateAddress, type Cited } from "@/components/ui/addresses";
import { stateName } from "@/lib/language/local";
import type { Subject } from "@/lib/retrieval/map/focus";
import { PlaceChoices } from "./place-choices";

/** Names what the map is showing, and leads to its page. */
export function SubjectCard({ subject, asOf }: { readonly subject: Subject; readonly asOf: Cited }): ReactNode {
  const t = useTranslations("map");
  const link = (href: string, text: string): ReactNode => (
    <Link href={href} prefetch={false} className="link font-semibold">
      {text}
    </Link>
  );
  switch (subject.kind) {
    case "point":
      return <PlaceChoices place={subject.place} purpose="browse" />;
    case "section":
      return link(sectionAddress(subject.id, asOf), t("hover.section", { start: subject.start, end: subject.end }));
    case "line":
      return link(lineAddress(subject.dataset, subject.line, asOf), t("focus.line", { ...subject }));
    case "state":
      return link(stateAddress(subject.state, asOf), stateName(subject.state));
    case "missing":
      return <p role="alert">{t(`focus.missing.${subject.field}`, { value: subject.value })}</p>;
  }
}
