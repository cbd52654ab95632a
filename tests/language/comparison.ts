/** What a translation lacks, or has wrong. The tests and `npm run translation` both ask here. */
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import * as trainChoices from "@/lib/compatibility/choices";
import { WORDS } from "@/lib/compatibility/wording";
import { messages } from "@/lib/language/messages";

const flattened = (tree, path = []) =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === "string" ? [[[...path, key].join("."), value]] : flattened(value, [...path, key]),
  );

/** A workbook's words are part of its format. Only its errors and places are spoken to the user. */
const isSpoken = ([key]) => !key.startsWith("workbook.") || key.startsWith("workbook.place.");

const ENGLISH_MESSAGES = new Map(flattened(messages).filter(isSpoken));

/** Names such as "GSM-R", "1435" or "PZB 90" are the same in every language. */
const isProse = (label) => typeof label === "string" && /(^|[\s(])[A-Za-z]?[a-z]{3}/.test(label);

const ENGLISH_TERMS = [
  ...new Set([
    ...PARAMETERS.flatMap(({ heading, name, xml }) => [heading, name, xml?.name ?? name]),
    ...PARAMETERS.flatMap(({ table1, own, xml, unit }) => [
      unit,
      ...((table1 ?? own)?.format.options ?? []),
      ...(xml?.format.list?.codes.map(({ label }) => label) ?? []),
    ]).filter(isProse),
    ...[...Object.values(trainChoices).flat(), ...Object.values(WORDS)].filter(isProse),
  ]),
];

/** Its arguments, tags and the cases that it selects among. */
const partsOf = (elements) =>
  elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...(type === TYPE.literal || type === TYPE.pound ? [] : [type === TYPE.tag ? `<${value}>` : value]),
    ...(type === TYPE.select ? Object.keys(options).map((option) => `${value}=${option}`) : []),
    ...partsOf([...children, ...Object.values(options).flatMap((option) => option.value)]),
  ]);

const shapeOf = (message) => [...new Set(partsOf(parse(message)))].sort().join(" ");

function faultIn(key, message) {
  if (!ENGLISH_MESSAGES.has(key)) return "English has no such message";
  try {
    const [own, english] = [shapeOf(message), shapeOf(ENGLISH_MESSAGES.get(key))];
    return own === english ? null : `it has "${own}", and English "${english}"`;
  } catch (error) {
    return error.message;
  }
}

export function compareWithEnglish(translation) {
  const own = new Map(flattened(translation.messages));
  return {
    faults: [...own].flatMap(([key, message]) =>
      [faultIn(key, message)].filter(Boolean).map((fault) => `${key}: ${fault}`),
    ),
    lackingMessages: Object.fromEntries([...ENGLISH_MESSAGES].filter(([key]) => !own.has(key))),
    lackingTerms: ENGLISH_TERMS.filter((term) => !Object.hasOwn(translation.terms, term)),
  };
}
