import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { dayWords } from "@/lib/language/local";
import type { Editing } from "@/lib/retrieval/editing/desk";
import type { ElementView, OutlineEntry } from "@/lib/retrieval/editing/element-view";
import { finderAddress, newAddress, targetAddress } from "./addresses";
import type { Tiles } from "./draft-map";
import { ElementActions } from "./element-actions";
import { ElementForm } from "./element-form";

const WAY =
  "block rounded px-2 py-1 wrap-anywhere hover:bg-wash aria-[current]:bg-accent-wash aria-[current]:font-semibold";

function Outline({ entry, draftId }: { readonly entry: OutlineEntry; readonly draftId: string }): ReactNode {
  const t = useTranslations("editing.page");
  const { name, target, current, parts, takes } = entry;
  return (
    <li>
      <a href={targetAddress(draftId, target)} aria-current={current ? "page" : undefined} className={WAY}>
        {name}
      </a>
      {parts.length + takes.length > 0 && (
        <ul className="ml-2 border-l border-rule pl-1">
          {parts.map((part) => (
            <Outline key={JSON.stringify(part.target)} entry={part} draftId={draftId} />
          ))}
          {takes.map((kind) => (
            <li key={kind}>
              <a href={targetAddress(draftId, target, { add: kind })} className="link block px-2 py-1">
                {t(`add.${kind}`)}
              </a>
            </li>
          ))}
        </ul>
      )}
    </li>
  );
}

export function BackToFinder({ draftId }: { readonly draftId: string }): ReactNode {
  const t = useTranslations("editing.page");
  return (
    <a href={finderAddress(draftId)} className="link inline-block print:hidden">
      {t("back")}
    </a>
  );
}

interface Props {
  readonly editing: Editing;
  readonly view: ElementView;
  readonly adding: boolean;
  readonly focus: string | undefined;
  readonly tiles: Tiles | null;
}

export function ElementPage({ editing, view, adding, focus, tiles }: Props): ReactNode {
  const t = useTranslations("editing.page");
  const { title, subtitle, name, target, outline, versions, form, sketch, startName } = view;
  const { draftId } = editing;
  return (
    <div className="page space-y-4">
      <header>
        <BackToFinder draftId={draftId} />
        <h1 className="wrap-anywhere">
          {title} <span className="inline-block text-base font-normal text-muted">{subtitle}</span>
        </h1>
      </header>
      <div className="grid items-start gap-x-8 gap-y-4 lg:grid-cols-[13rem_1fr]">
        <nav
          aria-label={t("parts")}
          className="max-h-56 overflow-y-auto rounded border border-rule p-1 lg:sticky lg:top-4 lg:max-h-[80vh] print:hidden"
        >
          <ul>
            <Outline entry={outline} draftId={draftId} />
          </ul>
          {outline.target.kind === "point" && (
            <a href={newAddress(draftId, "section", { start: target.id })} className="link block px-2 py-1">
              {t("sectionFrom")}
            </a>
          )}
        </nav>
        <div key={JSON.stringify([target, adding && form.kind])} className="min-w-0 space-y-4">
          {adding ? (
            <h2 className="text-lg">{name}</h2>
          ) : (
            <ElementActions {...{ name, editing, target, startName }} points={sketch?.points ?? []} />
          )}
          {form.kind === "section" && outline.parts.length === 0 && (
            <p className="border-l-4 border-condition bg-condition-wash px-3 py-2">{t("noTrack")}</p>
          )}
          {view.endedOn && !adding && (
            <p className="border-l-4 border-condition bg-condition-wash px-3 py-2">
              {t("ended", { date: dayWords(view.endedOn) })}
            </p>
          )}
          {versions.length > 0 && (
            <nav aria-label={t("versions")} className="space-y-1 rounded border border-rule p-2">
              {versions.map(({ of, ways }) => (
                <p key={of} className="flex flex-wrap items-center gap-1">
                  <span className="px-1 font-medium">{of}</span>
                  {ways.map((way, index) => (
                    <a
                      key={index}
                      href={targetAddress(draftId, way.target)}
                      aria-current={way.current || undefined}
                      className={`link ${WAY}`}
                    >
                      {way.name}
                    </a>
                  ))}
                </p>
              ))}
              <p className="px-1 text-xs text-muted">{t("laterVersions")}</p>
            </nav>
          )}
          <ElementForm {...{ editing, form, sketch, tiles, focus }} {...(adding ? { parent: target } : { target })} />
        </div>
      </div>
    </div>
  );
}
