import type { ReactNode } from "react";
import { changeAddress } from "@/components/composer/addresses";
import { UnfoldForPrint } from "@/components/installations/unfold-for-print";
import { newOrderAddress } from "@/components/orders/addresses";
import { Breadcrumbs } from "@/components/ui/breadcrumbs";
import { dayWords } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import { isPlannedByManager } from "@/lib/operations/messages/trains";
import type { CheckedTrain } from "@/lib/operations/trains/checked-train";
import type { CompanyTypes } from "@/lib/operations/trains/type-links";
import { boardAddress } from "./addresses";
import { MessageHistory } from "./message-history";
import { PlannedBraking } from "./planned-braking";
import { SectionCard } from "./section-card";
import { TypeLinks } from "./type-links";
import { toneOfVerdict, VerdictBox } from "./verdict-box";

interface Props {
  readonly train: CheckedTrain;
  /** Null for all but the train's own company. */
  readonly fleet: CompanyTypes | null;
  readonly isManager: boolean;
}

function Braking({ train, isManager }: Omit<Props, "fleet">): ReactNode {
  const stated = train.journeySections.filter(({ braking }) => braking);
  if (stated.length === 0) return null;
  const isAlike = new Set(train.journeySections.map(({ braking }) => braking?.message)).size === 1;
  return (
    <section aria-labelledby="braking" className="space-y-1">
      <h2 id="braking">{words("board.braking.title")}</h2>
      {(isAlike ? stated.slice(0, 1) : stated).map(({ origin, destination, braking }, index) => (
        <p key={index}>
          {!isAlike && (
            <span className="mr-2 font-medium">
              {words("board.train.section", { from: origin.name, to: destination.name })}
            </span>
          )}
          {braking?.message}
        </p>
      ))}
      {isManager || !isPlannedByManager(train) ? (
        <PlannedBraking id={train.id} planned={train.plannedBrakingRatio} />
      ) : (
        <p className="text-xs text-muted">{words("board.braking.plannedByManager")}</p>
      )}
    </section>
  );
}

export function TrainPage({ train, fleet, isManager }: Props): ReactNode {
  const { id, trainNumber, day, kind, company, recipient, verdict, summary, journeySections, messages } = train;
  const brakings = journeySections.flatMap(({ braking }) => braking ?? []);
  const urgent = brakings.find(({ needsDispatcher }) => needsDispatcher) ?? brakings.find(({ isReduced }) => isReduced);
  return (
    <div className="page space-y-5">
      <UnfoldForPrint />
      <div className="space-y-1">
        <div className="print:hidden">
          <Breadcrumbs crumbs={[{ name: words("board.title"), href: boardAddress({ day }) }]} />
        </div>
        <div className="flex flex-wrap items-start justify-between gap-3">
          <div className="min-w-0 wrap-anywhere">
            <h1>{words("board.train.title", { number: trainNumber })}</h1>
            <p className="text-muted">
              {words("board.train.about", {
                kind: words(`board.kind.${kind}`),
                day: dayWords(day),
                company,
                recipient,
              })}
            </p>
          </div>
          <div className="flex flex-wrap gap-2 print:hidden">
            {!isManager && (
              <a href={changeAddress(id)} className="button">
                {words("board.train.change")}
              </a>
            )}
            <a href={newOrderAddress({ trainNumber })} className="button">
              {words("board.train.order")}
            </a>
          </div>
        </div>
      </div>
      <VerdictBox tone={toneOfVerdict(verdict)}>
        <p role="status" className="text-base leading-snug font-semibold">
          {summary}
        </p>
      </VerdictBox>
      {urgent && (
        <VerdictBox tone="condition">
          <p className="font-semibold">
            {urgent.needsDispatcher
              ? words("board.braking.dispatcherTitle", { count: 1 })
              : words("board.braking.reducedMark", { ratio: urgent.ratio })}
          </p>
          <p>{urgent.message}</p>
        </VerdictBox>
      )}
      {fleet && journeySections.length > 0 && <TypeLinks train={train} fleet={fleet} />}
      {journeySections.map((section, index) => (
        <SectionCard key={index} train={train} section={section} number={index + 1} />
      ))}
      <Braking train={train} isManager={isManager} />
      <MessageHistory messages={messages} country={journeySections[0]?.composition.origin.country} />
      <p className="text-xs text-muted">
        {words("board.train.localTimes")} {words("board.train.responsibility")}
      </p>
    </div>
  );
}
