/** A case is its name, the track's changes, the train's changes, the result, and what else it needs. */
import { NA, NYA, point, section, track } from "../../support/elements";
import { goodTrack } from "../../support/small-network";

export const ok = "pass";
export const [trainMissing, registerMissing] = ["unknown train-missing", "unknown register-missing"];

const numbered = (group, ...values) =>
  Object.fromEntries(
    values.flatMap((value, index) => (value === null ? [] : [[`1.1.1.${group}.${index + 1}`, value]])),
  );

/** The good track, as far as Table 1 can say it. */
export const GOOD_TABLE1 = {
  ...numbered("1.2", null, null, "D4-120", 120, "T1 (-25 to +40)", 100, "N"),
  ...numbered("1.3", "GC", NA, NA, "C 400", "P 400", "+5.0", 300),
  ...numbered("1.4", 1435, 100, "N", "1:40", "Y"),
  ...numbered("1.5", "Y", 330),
  ...numbered("1.6", 2.5, "allowed", "allowed"),
  ...numbered("1.7", "N", NA, "allowed", "N"),
  ...numbered("2.2", "DC 3kV", 3000, 200, "Y", 5.5, 6, 5),
  ...numbered("2.3", "1950 mm (type 1)", "2 20 120", "plain carbon"),
  ...numbered("2.4", "N", "N"),
  ...numbered("2.5", "N", 90, "N"),
  ...numbered("3.2", "none"),
  ...numbered("3.3", "7/15", "1"),
  ...numbered("3.5", "PZB 90"),
  ...numbered("3.6", "BR 1845"),
  ...numbered("3.7", "N", "N"),
  ...numbered(
    "3.8",
    "track circuit",
    20000,
    720,
    3000,
    4200,
    133,
    330,
    22,
    27.5,
    36,
    5,
    "N",
    "N",
    "Y",
    0.05,
    1,
    500,
    "N",
  ),
  ...numbered("3.9", "N", "N"),
  ...numbered("3.11", "N"),
};

export const IN_TABLE1 = { table1: true };

/** One section from A to B. `at` describes B. */
export function elementsOf(values, { table1, at, tunnels = [] } = {}) {
  const line = table1 ? track({ ...GOOD_TABLE1, ...values }, { tunnels }) : goodTrack(values, { tunnels });
  return [section("A", "B", { tracks: [line] }), ...(at ? [point("B", at)] : [])];
}

/** The same case in both vocabularies. Table 1 has the XML's value unless one is given. */
export const inBoth = ([id, number], name, [inXml, inTable1 = inXml], train, expected, also = {}) => [
  [name, { [id]: inXml, ...also.xml }, train, expected],
  [`${name}, in Table 1`, { [number]: inTable1, ...also.table1 }, train, expected, IN_TABLE1],
];

/** A limit: at it, just beyond it, and with either side missing. */
export const bound = (ids, field, figure, beyond, expected, also) => [
  ...inBoth(ids, `${field} at the bound`, [figure], { [field]: figure }, ok, also),
  ...inBoth(ids, `${field} just beyond`, [figure], { [field]: beyond }, expected, also),
  ...inBoth(ids, `${field}: the limit is still to come`, [NYA], { [field]: figure }, registerMissing, also),
  ...inBoth(ids, `${field} is not stated`, [figure], { [field]: undefined }, trainMissing, also),
];

/** Something that the line may require. */
export const required = (ids, field, expected) => [
  ...inBoth(ids, `${field} is not required`, ["N"], { [field]: undefined }, ok),
  ...inBoth(ids, `${field} is there`, ["Y"], { [field]: true }, ok),
  ...inBoth(ids, `${field} is lacking`, ["Y"], { [field]: false }, expected),
  ...inBoth(ids, `${field} is not stated`, ["Y"], { [field]: undefined }, trainMissing),
  ...inBoth(ids, `${field}: the demand is still to come`, [NYA], { [field]: true }, registerMissing),
];

export const inSet = (set, value) => ({ set, value: String(value) });
