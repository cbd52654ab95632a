/** Train protection and radio, which are those of the leading cab. */
import type { Values } from "../../../compatibility/vehicles/vehicle";
import type { ProtectionSystem } from "../../../composition/codes";
import type { JourneySection } from "../../../composition/message";
import { isPushed } from "../../../composition/vehicles";
import { groupBy } from "../../../network/group-by";
import type { Doubt, Inquiry } from "../inquiry";
import { leadingVehicle, statedBy, stating, withholding, type Draft, type Step } from "./draft";
import { ETCS, LIMITED_SUPERVISION, SYSTEMS_WITHOUT_CODE, systemsHintedBy, systemsNamedBy } from "./protection-codes";

/** A train has one baseline in a check, so there is one only where every level has the same. */
function etcsOf(codes: readonly ProtectionSystem[]): Values {
  const levels = groupBy(
    codes.flatMap((code) => ETCS[code] ?? []),
    ({ level }) => level,
  );
  const newest = Array.from(levels.values(), (own) =>
    own
      .flatMap(({ baseline }) => baseline ?? [])
      .sort()
      .at(-1),
  );
  return { etcsLevels: [...levels.keys()].sort(), etcsBaseline: new Set(newest).size === 1 ? newest[0] : undefined };
}

export const fillEtcs: Step = (draft, { train: { protectionSystems: codes } }) => {
  if (codes.length === 0) return draft;
  const etcs = etcsOf(codes);
  return codes.includes(LIMITED_SUPERVISION) && !etcs.etcsLevels?.some((level) => level < 3)
    ? withholding(draft, "limitedSupervision", "etcsLevels")
    : stating(draft, "message", etcs);
};

/** The class B systems that the train may have, though the message does not prove it. */
function classBDoubts(draft: Draft, { train, locomotives, units }: JourneySection): [byType: string[], Doubt[]] {
  const codes = train.protectionSystems.toSorted();
  const lists = statedBy(leadingVehicle(draft), "classB");
  const inType = (system: string): boolean => lists.length > 0 && lists.every((list) => list.includes(system));
  const mayBeInType = (system: string): boolean => lists.length === 0 || lists.flat().includes(system);
  const doubtful = [
    ...systemsHintedBy(codes).filter((system) => !systemsNamedBy(codes).includes(system)),
    ...SYSTEMS_WITHOUT_CODE.filter((system) => mayBeInType(system) && !inType(system)),
  ];
  const doubts = doubtful.map((system): Doubt => ({
    kind: "protection",
    subject: system,
    grounds: [codes, locomotives, units],
    choices: ["yes", "no"],
    suggested: inType(system) ? "yes" : undefined,
  }));
  return [SYSTEMS_WITHOUT_CODE.filter(inType), doubts];
}

/** Also gives the doubts that have no answer. They are worth asking only where the route has that system. */
export function fillClassB(draft: Draft, section: JourneySection, inquiry: Inquiry): [Draft, Doubt[]] {
  if (section.train.protectionSystems.length === 0) return [draft, []];
  const [byType, doubts] = classBDoubts(draft, section);
  const confirmed = doubts.flatMap((doubt) => (inquiry.recall(doubt) === "yes" && doubt.subject) || []);
  const classB = [...systemsNamedBy(section.train.protectionSystems), ...byType, ...confirmed];
  const source = confirmed.length > 0 ? "confirmed" : byType.length > 0 ? "messageAndType" : "message";
  return [stating(draft, source, { classB }), doubts.filter((doubt) => inquiry.recall(doubt) === undefined)];
}

/** A pushed train leaves its systems out when it has none at its head, so its types must not stand in for them. */
export const doubtPushedTrain: Step = (draft, section) =>
  section.train.protectionSystems.length === 0 && isPushed(section)
    ? withholding(withholding(draft, "pushed", "classB"), "pushed", "etcsLevels")
    : draft;

const GSM_R = "1";

/** That code 2 means a radio other than GSM-R is unverified, so it neither proves GSM-R nor rules it out. */
export const fillRadio: Step = (draft, { train: { radioSystems } }) => {
  if (radioSystems.length === 0) return draft;
  return radioSystems.includes(GSM_R)
    ? stating(draft, "message", { gsmr: true })
    : withholding(draft, "otherRadio", "gsmr");
};
