import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import { ELEMENT_KINDS, type ElementKind } from "@/lib/catalogue/element-kinds";
import { compareNames } from "@/lib/language/local";
import { countFindings, everything, type Description, type Shown } from "@/lib/retrieval/elements/description";
import { ElementSheet } from "./element-sheet";
import { memberName } from "./place-words";

function byKind(description: Description): [ElementKind, Shown[]][] {
  const all = everything(description).sort((a, b) => compareNames(memberName(a.element), memberName(b.element)));
  return ELEMENT_KINDS.map((kind): [ElementKind, Shown[]] => [
    kind,
    all.filter(({ element }) => element.kind === kind),
  ]).filter(([, elements]) => elements.length > 0);
}

/** The number of gaps and warnings on a page. */
export function Tally({ descriptions }: { readonly descriptions: readonly Description[] }): ReactNode {
  const t = useTranslations("elements.tally");
  const { gaps, warnings } = countFindings(descriptions);
  return (
    <span className="block">
      <span className={gaps > 0 ? "font-medium text-unknown" : undefined}>
        {gaps > 0 ? t("gaps", { count: gaps }) : t("complete")}
      </span>{" "}
      <span className={warnings > 0 ? "font-medium text-condition" : undefined}>
        {t("warnings", { count: warnings })}
      </span>
    </span>
  );
}

interface Props {
  readonly description: Description;
  /** Given where the page has several descriptions. */
  readonly title?: string;
  /** Sets its anchors apart from those of the others. */
  readonly position: number;
  readonly cited: Cited;
}

/** A section or point, then each kind of element beneath it. */
export function DescriptionSheets({ description, title, position, cited }: Props): ReactNode {
  const t = useTranslations("elements");
  const kinds = byKind(description);
  const Heading = title ? "h3" : "h2";
  const anchor = (kind: ElementKind): string => (position > 0 ? `${kind}-${position + 1}` : kind);
  const heading = (kind: ElementKind, count: number): string =>
    kind === description.element.kind ? t(`members.${kind}`) : `${t(`members.${kind}`)} (${count})`;
  return (
    <div className="space-y-8">
      {title && <h2 className="border-b-2 border-ink pb-1 text-lg">{title}</h2>}
      {kinds.length > 2 && (
        <p className="flex flex-wrap gap-x-5 gap-y-2 print:hidden">
          <span className="text-muted">{t("page.contents")}</span>
          {kinds.slice(1).map(([kind, elements]) => (
            <a key={kind} href={`#${anchor(kind)}`} className="link">
              {heading(kind, elements.length)}
            </a>
          ))}
        </p>
      )}
      {kinds.map(([kind, elements]) => (
        <section key={kind} id={anchor(kind)} className="space-y-2">
          <Heading className="text-base font-semibold">{heading(kind, elements.length)}</Heading>
          <ElementSheet kind={kind} elements={elements} anchor={anchor(kind)} cited={cited} />
        </section>
      ))}
    </div>
  );
}
