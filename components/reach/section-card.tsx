import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { address, sectionAddress, type Cited, type Query } from "@/components/ui/addresses";
import { toneOf } from "@/lib/formats/report/tones";
import { kilometres } from "@/lib/language/words";
import type { Direction, SectionReasons } from "@/lib/retrieval/reach/why";
import { markOf } from "./reach-looks";

function Findings({ findings }: Pick<Direction, "findings">): ReactNode {
  const t = useTranslations("check.outcome");
  return (
    <ul className="space-y-1 empty:hidden">
      {findings.map(({ outcome, message }, index) => (
        <li key={index} className="flex gap-2">
          <span className="pt-0.5">
            <OutcomeMark outcome={toneOf(outcome)} size={16} />
            <span className="sr-only">{t(outcome)}</span>
          </span>
          {message}
        </li>
      ))}
    </ul>
  );
}

function DirectionPart({ direction, both }: { readonly direction: Direction; readonly both: boolean }): ReactNode {
  const t = useTranslations("reach");
  const { from, to, grade, findings } = direction;
  const others = findings.filter(({ minor }) => minor);
  return (
    <div className="space-y-1.5">
      <h3 className="flex gap-2 font-semibold">
        <OutcomeMark outcome={markOf(grade)} />
        {t(both ? "section.both" : "section.direction", { from: from.name, to: to.name, outcome: t(`class.${grade}`) })}
      </h3>
      <Findings findings={findings.filter(({ minor }) => !minor)} />
      {others.length > 0 && (
        <details className="space-y-1">
          <summary className="text-accent">{t("section.others", { count: others.length })}</summary>
          <Findings findings={others} />
        </details>
      )}
    </div>
  );
}

interface Props {
  readonly reasons: SectionReasons;
  readonly asked: Query;
  readonly asOf: Cited;
  /** Where the user has moved the map. It stays there when the card is closed. */
  readonly view: string | undefined;
}

/** Why the section that was clicked has its colour. */
export function SectionCard({ reasons: { id, lengthMetres, directions }, asked, asOf, view }: Props): ReactNode {
  const t = useTranslations("reach.section");
  const [forward, backward] = directions;
  const both = JSON.stringify(forward.findings) === JSON.stringify(backward.findings);
  return (
    <section aria-live="polite" className="space-y-3 rounded border border-accent p-3 wrap-anywhere">
      <h2>{t("title", { from: forward.from.name, to: forward.to.name, length: kilometres(lengthMetres) })}</h2>
      <DirectionPart direction={forward} both={both} />
      {!both && <DirectionPart direction={backward} both={false} />}
      <p className="flex flex-wrap gap-x-4 *:py-0.5 print:hidden">
        <a href={sectionAddress(id, asOf)} className="link">
          {t("page")}
        </a>
        {asked.depot && (
          <a
            href={address("/route", { from: asked.depot, to: forward.to.id, train: asked.train, ...asOf })}
            className="link"
          >
            {t("route")}
          </a>
        )}
        <Link href={address("/reach", { ...asked, ...asOf, view })} prefetch={false} scroll={false} className="link">
          {t("close")}
        </Link>
      </p>
    </section>
  );
}
