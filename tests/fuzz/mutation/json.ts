import { INHERITED_NAMES, ODD_NUMBERS, oddText, oddVariant } from "./odd-values";

/** JSON that no JavaScript value is written as, such as 1e999. */
export class Verbatim {
  constructor(readonly text) {}
}

const isBranch = (value) => typeof value === "object" && value !== null && !(value instanceof Verbatim);

export function jsonText(value) {
  if (value instanceof Verbatim) return value.text;
  if (!isBranch(value)) return JSON.stringify(value) ?? "null";
  if (Array.isArray(value)) return `[${value.map(jsonText).join()}]`;
  const members = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return `{${members.map(([name, inner]) => `${JSON.stringify(name)}:${jsonText(inner)}`).join()}}`;
}

const nested = (open, close, depth) => new Verbatim(`${open.repeat(depth)}1${close.repeat(depth)}`);
const OTHER_TYPES = [null, true, false, [], {}, [null], [[]], { toString: 1 }, { length: 1e9 }];
const DEEP = [nested("[", "]", 20_000), nested('{"and":[', "]}", 10_000), nested('{"\\u0000":', "}", 10_000)];

function oddValue(value, dice) {
  const { pick } = dice;
  if (typeof value === "string" && !dice.oneIn(4)) return oddVariant(value, dice);
  if (typeof value === "number" && !dice.oneIn(4)) return new Verbatim(pick(ODD_NUMBERS));
  if (Array.isArray(value) && dice.oneIn(2))
    return pick([
      [],
      value.toReversed(),
      Array(pick([2, 70]))
        .fill(value)
        .flat(),
    ]);
  if (isBranch(value) && dice.oneIn(2))
    return { ...value, [pick([pick(INHERITED_NAMES), oddText(dice)])]: pick([...Object.values(value), {}]) };
  return pick([undefined, undefined, pick(OTHER_TYPES), pick(OTHER_TYPES), pick(DEEP), [value], oddText(dice)]);
}

const pathsIn = (value) => [
  [],
  ...(isBranch(value) ? Object.keys(value).flatMap((key) => pathsIn(value[key]).map((rest) => [key, ...rest])) : []),
];

function changedAt(value, [key, ...rest], replace) {
  if (key === undefined) return replace(value);
  const inner = changedAt(value[key], rest, replace);
  return Array.isArray(value) ? value.with(Number(key), inner) : { ...value, [key]: inner };
}

export const mutateJson = (original, dice) =>
  dice.change(original, [(value) => changedAt(value, dice.pick(pathsIn(value)), (own) => oddValue(own, dice))]);
