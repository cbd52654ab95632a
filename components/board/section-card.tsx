import type { ReactNode } from "react";
import { Fold } from "@/components/route/fold";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { Fact, Facts } from "@/components/ui/facts";
import { dayWords } from "@/lib/language/local";
import { kilometres, words } from "@/lib/language/words";
import type { CheckedSection, CheckedTrain } from "@/lib/operations/trains/checked-train";
import { factsOf, type FactName } from "@/lib/operations/trains/section-facts";
import { CompositionDrawing } from "./composition-drawing";
import { QuestionList } from "./question-list";
import { SectionFindings, SectionReasons } from "./section-findings";
import { ValueSources } from "./value-sources";
import { VehicleTable } from "./vehicle-table";
import { toneOfVerdict } from "./verdict-box";

const MOST_VEHICLES_UNFOLDED = 6;

/** These are shown only where they are true. */
const FLAGS = ["exceptionalGauging", "dangerousGoods", "livestockOrPeople", "pushPull", "tilting"] as const;

interface Props {
  readonly train: CheckedTrain;
  readonly section: CheckedSection;
  readonly number: number;
}

function SectionFacts({ train, section: { composition, carriedOver } }: Omit<Props, "number">): ReactNode {
  const isShown = (name: FactName): boolean => !FLAGS.some((flag) => flag === name && !composition.train[flag]);
  return (
    <Facts>
      {[...factsOf(composition, train.day)].map(
        ([name, value]) =>
          isShown(name) && (
            <Fact key={name} name={words(`board.history.field.${name}`)}>
              {carriedOver.includes(`train.${name}`) ? words("board.values.carriedOver", { value }) : value}
            </Fact>
          ),
      )}
    </Facts>
  );
}

export function SectionCard({ train, section, number }: Props): ReactNode {
  const { origin, destination, verdict, summary, route, routePage, briefingPage, withheld, carriedOver } = section;
  const total = train.journeySections.length;
  const title = words("board.train.section", { from: origin.name, to: destination.name });
  const notes = [
    ...(section.shortened ? [words("board.train.shortened")] : []),
    ...(carriedOver.some((field) => !field.startsWith("train.")) ? [words("board.train.vehiclesCarriedOver")] : []),
    ...withheld.map((why) => words(`board.withheld.${why}`)),
  ];
  const [vehicles, values] = [words("board.vehicles.title"), words("board.values.title")];
  return (
    <section aria-labelledby={`section-${number}`} className="space-y-4 rounded border border-rule p-3 sm:p-4">
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div className="min-w-0 grow basis-80 wrap-anywhere">
          <h2 id={`section-${number}`} className="text-lg">
            {total > 1 && (
              <span className="block text-xs font-normal text-muted">
                {words("board.train.sectionNumber", { number, total })}{" "}
              </span>
            )}
            {title}
          </h2>
          {total > 1 && (
            <p className="mt-1 flex gap-1.5 font-medium">
              <OutcomeMark outcome={toneOfVerdict(verdict)} />
              {summary}
            </p>
          )}
          {route && (
            <p className="mt-1 text-xs text-muted">
              {words("board.train.asOf", {
                length: kilometres(route.lengthMetres),
                day: dayWords(route.date),
                edition: route.edition,
              })}
            </p>
          )}
        </div>
        {routePage && briefingPage && (
          <div className="flex flex-wrap gap-2 print:hidden">
            <a href={routePage} className="button">
              {words("board.train.route")}
            </a>
            <a href={briefingPage} className="button">
              {words("board.train.briefing")}
            </a>
          </div>
        )}
      </div>
      {route && <SectionReasons answer={route} />}
      <div className="break-inside-avoid">
        <CompositionDrawing section={section.composition} />
        <Fold title={vehicles} open={section.types.length <= MOST_VEHICLES_UNFOLDED}>
          <VehicleTable section={section} label={`${vehicles}: ${title}`} />
        </Fold>
        <SectionFacts train={train} section={section} />
      </div>
      {notes.length > 0 && (
        <ul className="list-disc pl-5">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      <QuestionList train={train} questions={section.questions} />
      <div>
        {route && <SectionFindings answer={route} />}
        <Fold title={values}>
          <ValueSources section={section} label={`${values}: ${title}`} />
        </Fold>
      </div>
    </section>
  );
}
