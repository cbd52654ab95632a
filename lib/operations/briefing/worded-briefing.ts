/** A briefing with its words: the answer of `/briefings`, from which the page and the files are made. */
import type { Verdict } from "../../compatibility/outcome";
import { localDay } from "../../language/local";
import { words } from "../../language/words";
import { groupBy } from "../../network/group-by";
import { citationOf, type Citation, type CitedRelease } from "../../retrieval/citation";
import { nameOfTrain } from "../../retrieval/routes/train-text";
import { addresseeId, addresseeOf, type Addressee } from "../../retrieval/open-questions/addressees";
import type { CheckedJourney } from "../../undertakings/check-journey";
import { vehicleWords } from "../trains/filling/fill-train";
import { briefingOf, type BriefedTrain } from "./briefing";
import type { Entry } from "./entry";
import type { Gap, Topic } from "./gaps";
import type { OwnRules } from "./own-rules";
import type { Particulars } from "./request";
import { entryWords } from "./wording/entry-words";
import { placeWords, routeKilometres, type PlaceInWords } from "./wording/place-words";
import { trainDataRows, type TrainDataRow } from "./wording/train-data-words";

export type WordedEntry = Entry & { readonly title: string; readonly action: string; readonly where: PlaceInWords };

export type WordedMatter = OwnRules["matters"][number] & { readonly name: string };

/** A failure or a condition of the route check, with all the stretches on which it holds. */
export interface BriefedFinding {
  readonly outcome: "fail" | "condition";
  readonly message: string;
  readonly kilometres: readonly string[];
}

export interface WordedBriefing extends Citation {
  readonly notice: string;
  /** The route, and the train's number and departure where they were given. */
  readonly heading: string;
  readonly verdict: Verdict | null;
  readonly summary: string;
  readonly lengthMetres: number;
  readonly points: readonly string[];
  readonly trains: readonly (Omit<BriefedTrain, "train"> & {
    readonly name: string;
    readonly rows: readonly TrainDataRow[];
  })[];
  readonly entries: readonly WordedEntry[];
  readonly findings: readonly BriefedFinding[];
  readonly gaps: readonly Gap[];
  readonly leftOut: readonly Topic[];
  readonly ownRules: readonly (Addressee & { readonly matters: readonly WordedMatter[] })[];
  readonly rulesVersion: number;
  readonly releases: readonly CitedRelease[];
}

/** The clock time as it was stated. The portal does not know the time zone of a point. */
function departureWords(departure: string): string {
  const day = localDay(departure.slice(0, 10));
  const time = departure.slice(11, 16);
  const offset = /T.*(Z|[+-]\d\d:\d\d)$/.exec(departure)?.[1];
  const zone = offset && `UTC${offset.replace("Z", "")}`;
  return words("briefing.departure", { when: [day, time, zone].filter(Boolean).join(" ") });
}

function headingOf({ answer: { places } }: CheckedJourney, { trainNumber, departure }: Particulars): string {
  return [
    trainNumber && words("briefing.trainNumber", { number: trainNumber }),
    words("decisions.between", { from: places[0]?.name ?? "", to: places.at(-1)?.name ?? "" }),
    departure && departureWords(departure),
  ]
    .filter(Boolean)
    .join(" · ");
}

function findingsOf({ answer: { findings, sections } }: CheckedJourney): BriefedFinding[] {
  const metres = [0];
  for (const { lengthMetres } of sections) metres.push((metres.at(-1) ?? 0) + lengthMetres);
  return (["fail", "condition"] as const).flatMap((outcome) => {
    // Separations have their own entries, in plainer words than the register's.
    const own = findings.filter(
      (finding) => finding.outcome === outcome && (finding.rule !== "separation-section" || finding.decision),
    );
    return Array.from(
      groupBy(own, ({ message }) => message),
      ([message, stretches]) => ({
        outcome,
        message,
        kilometres: stretches
          .toSorted((a, b) => a.fromIndex - b.fromIndex)
          .map(({ fromIndex, toIndex }) => routeKilometres(metres[fromIndex] ?? 0, metres[toIndex] ?? 0)),
      }),
    );
  });
}

/** The journey has a route. */
export async function briefJourney(journey: CheckedJourney, particulars: Particulars): Promise<WordedBriefing> {
  const { snapshot, trace, answer } = journey;
  const { trains, entries, gaps, leftOut, ownRules } = briefingOf(trace, answer, particulars);
  const named = await Promise.all(
    ownRules.map(async ({ manager, matters }) => ({
      ...(await addresseeOf(snapshot, manager)),
      matters: matters.map((matter) => ({ ...matter, name: words(`ertms.matter.${matter.matter}`) })),
    })),
  );
  const names = new Map(named.map(({ id, name }) => [id, name]));
  const { verdict, summary, lengthMetres, points, rulesVersion, releases } = answer;
  return {
    notice: words("ertms.trainingNotice"),
    heading: headingOf(journey, particulars),
    verdict,
    summary,
    lengthMetres,
    ...citationOf(snapshot),
    points,
    trains: trains.map(({ train, from, data }, index) => {
      const name = train ? vehicleWords(nameOfTrain(train, index)) : words("briefing.data.noTrain");
      return { name, from, data, rows: trainDataRows(data) };
    }),
    entries: entries.map((entry) => ({
      ...entry,
      ...entryWords(entry, (manager) => names.get(addresseeId(manager)) ?? manager.code),
      where: placeWords(entry.place),
    })),
    findings: findingsOf(journey),
    gaps,
    leftOut,
    ownRules: named,
    rulesVersion,
    releases,
  };
}
