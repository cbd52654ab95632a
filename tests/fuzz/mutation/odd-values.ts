/** Values that programs stumble over. None is an address, so that nothing could be sent anywhere. */
export const INHERITED_NAMES = ["__proto__", "constructor", "toString", "prototype", "hasOwnProperty", "length"];

export const ODD_NUMBERS = [
  ...["0", "-0", "-1", "1", "0.5", "1e-320", "1e21", "1e308", "-1e308", "1e999"],
  ...["255", "65536", "2147483647", "2147483648", "4294967296", "9007199254740991", "9007199254740993"],
  "9".repeat(400),
];

export const ODD_DAYS = [
  ...["0000-01-01", "0001-01-01", "0099-12-31", "1969-12-31", "2024-02-29", "9999-12-31"],
  ...["2023-02-29", "2024-13-01", "2024-00-00", "10000-01-01", "+275760-09-14", "31.02.2024"],
];

export const ODD_MOMENTS = [
  ...["0000-01-01T00:00:00+14:00", "0001-01-01T00:00:00Z", "9999-12-31T23:59:59-14:00", "9999-12-31T23:59:59Z"],
  ...["2024-01-25T24:00:00Z", "2024-01-25T23:59:60Z", "2024-03-31T02:30:00", "2024-01-25T08:00:00+99:99"],
];

/** A formula, markup, quotes and a line break. */
export const TRICKY_NAME = `=1+1 <b>"x'&amp;\r\n=2+2`;

/** A formula only to a program that splits at semicolons, and nothing in it makes a writer of CSV quote it. */
export const HIDDEN_FORMULA = "a;=3+3";

const ODD_WORDS = [
  ...["", " ", "\t", "\0", "a\0b", "\u001b[2J", "\ud800", "x\udfffy", "\uffff", "\ufeff", "\u202e", "🚆", "İß", "٣"],
  ...["null", "true", "[]", "{}", "{a", "{0}", "'", '"', "\\", "%", "%s", "_", "*", "(", "$&", "a~b", ".ff", "a,b"],
  ...["<!--", "]]>", "&#0;", "NaN", "Infinity", "0x10", "1,5", "1 2", "--1", "1/0", "z.", "z.AAAA", TRICKY_NAME],
  ...[HIDDEN_FORMULA, "a\r=4+4"],
  ...["a", "é", " ", "0", "1 ", "(", "a,"].map((part) => part.repeat(2500)),
];

export const oddText = ({ pick }) =>
  pick(pick([ODD_WORDS, ODD_WORDS, ODD_WORDS, INHERITED_NAMES, ODD_NUMBERS, ODD_NUMBERS, ODD_DAYS, ODD_MOMENTS]));

/** An odd text, or this one with an odd part, so that it still looks like what the reader expects. */
export function oddVariant(text, dice) {
  const parts = text.split(/([\p{L}\d]+)/u);
  if (parts.length < 2 || dice.oneIn(2)) return oddText(dice);
  return parts.with(1 + 2 * dice.below((parts.length - 1) / 2), oddText(dice)).join("");
}
