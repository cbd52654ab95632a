import type { MessageVersion } from "../../composition/codes";
import type { NoticeCause } from "../../composition/fault";
import { isRecord, isStated, joined, leafOf, type AtField } from "../../composition/fields";
import type { CompositionMessage, JourneySection, TafIdentifier } from "../../composition/message";

type ObjectType = TafIdentifier["objectType"];

const OBJECT_TYPES: Readonly<Record<MessageVersion, readonly ObjectType[]>> = {
  "3.0.2.0": ["TR", "RO", "PA", "CR", "PR"],
  "3.4.1.0": ["TR", "RO", "PA", "CR", "PR", "CN", "CM", "CP"],
};

/** 3.0.2.0 counts emergency and mixed trains among the others. */
const LATER_TRAIN_TYPES = ["5", "6"];
const OTHER_TRAIN = "0";

const statedFields = (value: unknown, field = ""): string[] =>
  isRecord(value)
    ? Object.entries(value).flatMap(([key, inner]) => statedFields(inner, joined(field, key)))
    : isStated(value)
      ? [field]
      : [];

/** The message as far as a version can carry it, and what that costs. */
export function inVersion(
  message: CompositionMessage,
  version: MessageVersion,
): { message: CompositionMessage; notices: AtField<NoticeCause>[] } {
  const notices: AtField<NoticeCause>[] = [];
  const leaveOut = (field: string): void => void notices.push({ cause: "leftOut", field, expected: version });

  function inFirstVersion(section: JourneySection, index: number): JourneySection {
    const { brakingRatio, ...train } = section.train;
    if (brakingRatio !== undefined) leaveOut(`sections.${index}.train.brakingRatio`);
    if (!LATER_TRAIN_TYPES.includes(train.trainType ?? "")) return { ...section, train };
    notices.push({
      cause: "writtenAs",
      field: `sections.${index}.train.trainType`,
      value: train.trainType,
      expected: OTHER_TRAIN,
    });
    return { ...section, train: { ...train, trainType: OTHER_TRAIN } };
  }

  const identifiers = message.identifiers.filter(({ objectType }, index) => {
    const isKnown = OBJECT_TYPES[version].includes(objectType);
    if (!isKnown) leaveOut(`identifiers.${index}`);
    return isKnown;
  });
  const sections = version === "3.0.2.0" ? message.sections.map(inFirstVersion) : message.sections;
  // Those of the other kind of message.
  for (const field of statedFields(message)) if (!leafOf(message.kind, field)) leaveOut(field);
  return { message: { ...message, version, identifiers, sections }, notices };
}
