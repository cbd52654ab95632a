/** One reported train with all that is known of it: the answer of `GET /trains/{id}`, and the train's page. */
import type { Actor } from "../../access/permissions";
import { brakePositionOf } from "../../composition/braking";
import type { MessageKind } from "../../composition/codes";
import { locationCodeOf, type JourneySection, type SectionEnd } from "../../composition/message";
import type { CurrentSection } from "../../composition/succession";
import type { RouteAnswer } from "../../language/route-words";
import { routeQuery } from "../../retrieval/routes/address";
import type { Register } from "../../snapshot/register";
import type { ReportedTrain } from "../messages/reported-train";
import { reportedTrain } from "../messages/trains";
import { kindOf } from "./board";
import { brakingOf, type Braking } from "./braking";
import type { SectionCheck } from "./check-section";
import { checkSections, isOfCompany } from "./check-sections";
import type { Draft, Sources } from "./filling/draft";
import { vehicleSourcesOf } from "./filling/fill-train";
import { historyOf, type MessageEntry } from "./history";
import { nameInRegister } from "./locations";
import { trainVerdict, type TrainVerdict } from "./train-verdict";

export interface CheckedSection
  extends Omit<SectionCheck, "draft" | "route">, Omit<CurrentSection, "section">, Pick<Draft, "sources" | "withheld"> {
  /** As the messages state it. */
  readonly composition: JourneySection;
  /** The name of the vehicle type of each vehicle that it describes, from head to tail. */
  readonly types: readonly (string | null)[];
  /** For each of `train.vehicles`, the sources of the values that are not its type's. */
  readonly vehicleSources: readonly Sources[];
  readonly braking: Braking | null;
  /** As `POST /routes` answers. Null without a route, as are the two addresses. */
  readonly route: RouteAnswer | null;
  readonly routePage: string | null;
  readonly briefingPage: string | null;
}

export interface CheckedTrain extends Omit<ReportedTrain, "messages" | "sections" | "confirmations"> {
  readonly kind: MessageKind;
  readonly verdict: TrainVerdict;
  readonly summary: string;
  /** The reader is of the train's own company. */
  readonly mayConfirm: boolean;
  readonly journeySections: readonly CheckedSection[];
  readonly messages: readonly MessageEntry[];
}

function briefingQuery(trainNumber: string, { origin, train }: JourneySection): URLSearchParams {
  const brakePosition = train.brakeType && brakePositionOf(train.brakeType);
  const particulars = { trainNumber, brakePosition, brakePercentage: train.brakingRatio, departure: origin.time };
  return new URLSearchParams(
    Object.entries(particulars).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
}

function sectionOf(train: ReportedTrain, { section, ...current }: CurrentSection, check: SectionCheck): CheckedSection {
  const { draft, route, ...judged } = check;
  const query = route && routeQuery(route.question).toString();
  return {
    ...judged,
    ...current,
    sources: draft.sources,
    withheld: draft.withheld,
    composition: section,
    types: draft.members.flatMap(({ car, type }) => (car ? [type] : [])),
    vehicleSources: vehicleSourcesOf(draft),
    braking: brakingOf(train, section),
    route: route?.answer ?? null,
    routePage: query && `/route?${query}`,
    briefingPage: query && `/briefing?${briefingQuery(train.trainNumber, section).toString()}&${query}`,
  };
}

/** Null for a stranger, as for a train that does not exist. */
export async function checkedTrain(register: Register, actor: Actor, id: string): Promise<CheckedTrain | null> {
  const train = await reportedTrain(register.store, actor, id);
  if (!train) return null;
  const { trainNumber, day, company, recipient, profile, plannedBrakingRatio, plannedBy } = train;
  const sections = train.sections.map(({ section }) => section);
  const checks = await checkSections(register, actor, { ...train, sections });

  const { network } = await register.snapshot({ date: day });
  const placeName = (end: SectionEnd): string => nameInRegister(network, end) ?? end.name ?? locationCodeOf(end);
  return {
    id,
    trainNumber,
    day,
    company,
    recipient,
    profile,
    plannedBrakingRatio,
    plannedBy,
    kind: kindOf(train),
    ...trainVerdict(checks),
    mayConfirm: isOfCompany(actor, company),
    journeySections: train.sections.flatMap((current, index) => {
      const check = checks[index];
      return check ? sectionOf(train, current, check) : [];
    }),
    messages: historyOf(train, placeName),
  };
}
