import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import { Suspense, type ReactNode } from "react";
import { RENEWAL_PAGE } from "@/components/forms/addresses";
import { elementAddress, stateAddress } from "@/components/ui/addresses";
import { FoldedList } from "@/components/ui/folded-list";
import { dayWords, term } from "@/lib/language/local";
import { expiriesOf, type Duties } from "@/lib/management/standing";
import type { Release } from "@/lib/network/release";
import type { IsoDate } from "@/lib/network/validity";
import { servedRegister } from "@/lib/snapshot/served-register";
import { IntoDraft, type DraftInHand } from "./into-draft";

const EXPIRIES_UNFOLDED = 5;
const EXPIRIES_LISTED = 100;

interface ExpiryProps {
  readonly release: Release;
  readonly today: IsoDate;
  /** Null for someone who may not edit. */
  readonly inHand: DraftInHand | null;
}

async function ExpiryList({ release, today, inHand }: ExpiryProps): Promise<ReactNode> {
  const t = await getTranslations("manage.expiry");
  const { ending, ended } = await expiriesOf((await servedRegister()).store, release, today);
  const all = [...ending, ...ended];
  return (
    <>
      <p>
        {ended.length > 0 && (
          <strong className="block font-medium text-fail">{t("ended", { count: ended.length })}</strong>
        )}
        {ending.length > 0 ? t("ending", { count: ending.length }) : ended.length === 0 && t("none")}
      </p>
      <FoldedList
        unfolded={EXPIRIES_UNFOLDED}
        items={all.slice(0, EXPIRIES_LISTED).map(({ id, kind, line, names: [start = "", end = ""], lastDay }) => (
          <li key={`${kind} ${id}`} className="flex justify-between gap-4">
            <a className="link min-w-0" href={elementAddress(kind, id, { date: lastDay })}>
              {line === null ? start : t("section", { line, start, end })}
            </a>
            <span className="whitespace-nowrap text-muted">{t("until", { date: dayWords(lastDay) })}</span>
          </li>
        ))}
      />
      {all.length > EXPIRIES_LISTED && <p className="text-muted">{t("cutShort", { count: EXPIRIES_LISTED })}</p>}
      {inHand && all.length > 0 && (
        <p className="mt-2">
          <IntoDraft {...inHand} page={RENEWAL_PAGE} className="button">
            {t("renew")}
          </IntoDraft>
        </p>
      )}
    </>
  );
}

/** It reads the whole release, and the rest of the page need not wait for that. */
export function Expiries(props: ExpiryProps): ReactNode {
  const t = useTranslations("manage.expiry");
  return (
    <div>
      <h3 className="font-semibold">{t("title")}</h3>
      <Suspense fallback={<p role="status">{t("loading")}</p>}>
        <ExpiryList {...props} />
      </Suspense>
    </div>
  );
}

export function LargestGaps({
  state,
  duties: { largestGaps },
  inHand,
}: Pick<ExpiryProps, "inHand"> & {
  readonly state: string;
  readonly duties: Duties;
}): ReactNode {
  const t = useTranslations("manage.gaps");
  return (
    <div>
      <h3 className="font-semibold">{t("title")}</h3>
      {largestGaps.length === 0 && <p>{t("none")}</p>}
      <ul className="space-y-0.5">
        {largestGaps.map(({ parameter: { element, key, name, table1 }, count }) => (
          <li key={`${element} ${key}`} className="flex justify-between gap-4">
            <span className="min-w-0">
              {term(name)} <span className="text-xs text-muted">{table1?.number}</span>
            </span>
            <span className="whitespace-nowrap text-muted tabular-nums">
              {t("on", { count, kind: element.replace("-", "") })}
              {inHand && (
                <IntoDraft
                  {...inHand}
                  page="findings"
                  query={{ kind: element, parameter: table1?.number }}
                  label={t("fillInOf", { parameter: term(name) })}
                  className="link ml-3"
                >
                  {t("fillIn")}
                </IntoDraft>
              )}
            </span>
          </li>
        ))}
      </ul>
      <a className="link mt-1 inline-block" href={stateAddress(state, {})}>
        {t("all")}
      </a>
    </div>
  );
}
