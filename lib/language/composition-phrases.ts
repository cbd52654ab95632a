// These take the translator, so that the browser can use them too: pass `useTranslations()`.
import { codeKey, type CodeList } from "../composition/codes";
import type { MessageFault, MessageNotice } from "../composition/fault";

type Remark = MessageFault | MessageNotice;
/** Keys that are made from data cannot be checked by their type. A test tries each. */
type Say = (key: never, values: never) => string;

const say = (words: Say, key: string, values: object = {}): string =>
  String(Reflect.apply(words, undefined, [`composition.${key}`, values]));

export const codePhrase = (words: Say, list: CodeList, code: string): string => say(words, codeKey(list, code));

const valuesOf = ({ value = "", expected = "" }: Remark): object => ({
  value,
  expected,
  amount: Number(value),
  bound: Number(expected),
});

export const faultPhrase = (words: Say, fault: MessageFault): string =>
  say(words, `faults.${fault.cause}`, {
    ...valuesOf(fault),
    ...(fault.cause === "tooEarly" && { earliest: new Date(fault.expected ?? 0) }),
  });

const LISTS: Partial<Record<MessageNotice["cause"], CodeList>> = {
  brakeTypeMapped: "brakeType",
  protectionIgnored: "protectionSystem",
  identifierIgnored: "objectType",
  writtenAs: "trainType",
};

export function noticePhrase(words: Say, notice: MessageNotice): string {
  const list = LISTS[notice.cause];
  const label = (code?: string): string | undefined => (list && code ? codePhrase(words, list, code) : code);
  return say(
    words,
    `notices.${notice.cause}`,
    valuesOf({ ...notice, value: label(notice.value), expected: label(notice.expected) }),
  );
}

export function placePhrase(words: Say, { path, line, column }: Remark): string {
  const known = column !== undefined ? "cell" : line === undefined ? "path" : "line";
  return say(words, `place.${path === "/" ? "file" : "element"}`, {
    known,
    path,
    line: line ?? 0,
    column: column ?? "",
  });
}
