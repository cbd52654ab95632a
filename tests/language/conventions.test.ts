import { expect, test } from "vitest";
import { z } from "zod";
import { termsBeside } from "@/lib/language/browser-terms";
import { ENGLISH } from "@/lib/language/language";
import { listOf, localDay, midSentence, stateName } from "@/lib/language/local";
import { fieldProblems } from "@/lib/language/problem-words";
import { ruleValueWords } from "@/lib/language/rule-values";
import { words } from "@/lib/language/words";
import { stateSettingsSchema } from "@/lib/network/state-settings";
import { searchParameters } from "@/lib/retrieval/parameters";
import { speaking } from "./speaking";

const bare = (code, locale, messages = {}, terms = {}) => ({ code, locale, name: code, messages, terms });
const GERMAN = bare(
  "de",
  "de-DE",
  { check: { etcs: { level: "ETCS-Level {which}" } }, problems: { dayOfYear: "Als MM-TT angeben." } },
  {
    none: "keine",
    station: "Bahnhof",
    "plain carbon": "reine Kohle",
    "tread brakes, 4 axles": "Klotzbremse, 4 Achsen",
    "Nominal track gauge": "Regelspurweite",
  },
);
const within = speaking([ENGLISH, GERMAN, bare("nl", "nl-NL"), bare("sv", "sv-SE")]);

test.each([
  ["en", "2024-01-25", "Greece and United Kingdom", "maximum"],
  ["de", "25.01.2024", "Griechenland und Vereinigtes Königreich", "Maximum"],
  ["nl", "25-01-2024", "Griekenland en Verenigd Koninkrijk", "maximum"],
  ["sv", "2024-01-25", "Grekland och Storbritannien", "maximum"],
])("%s has its own days, lists, states and capitals", (code, day, states, noun) => {
  within(code, () => {
    expect([localDay("2024-01-25"), listOf(["EL", "UK"].map(stateName)), midSentence("Maximum")]).toEqual([
      day,
      states,
      noun,
    ]);
    expect(words("shell.asOf.citation", { edition: 3, date: "2024-01-25" })).toContain(day);
    expect(localDay("2024-02-30")).toBe("2024-02-30");
  });
});

test.each([
  ["1.5 m", "1,5 m"],
  ["4.8–6.2 m", "4,8–6,2 m"],
  ["1435 mm, 1520 mm", "1435 mm, 1520 mm"],
  ["DC 1.5kV, none", "DC 1.5kV, keine"],
  ["1.1.1.2", "1.1.1.2"],
  ["ETCS level 2, PZB 90", "ETCS-Level 2, PZB 90"],
  ["tread brakes, 4 axles, none", "Klotzbremse, 4 Achsen, keine"],
  ["plain carbon 2.5 %", "reine Kohle 2,5 %"],
  ["Nominal track gauge (Annex 1.2)", "Regelspurweite (Annex 1.2)"],
  ["2023-12-31", "31.12.2023"],
])("a rule's value %s is %s in German, and unchanged in English", (value, german) => {
  expect(["de", "en"].map((code) => within(code, () => ruleValueWords(value)))).toEqual([german, value]);
});

test("a parameter is found by its name in the language, and in English", () => {
  const found = (code, q) => within(code, () => searchParameters({ q }).map(({ parameter }) => parameter.key));
  expect(found("de", "regelspurweite")).toContain("trackGauge");
  expect(found("de", "nominal track gauge")).toContain("trackGauge");
  expect(found("en", "regelspurweite")).toEqual([]);
});

test("refusals of bad input follow the language", () => {
  const refusal = (code, schema, input) => within(code, () => fieldProblems(schema.safeParse(input).error)[0].message);
  expect(refusal("de", z.number(), "x")).toMatch(/^Ungültige Eingabe/);
  expect(refusal("en", z.number(), "x")).toMatch(/^Invalid input/);
  expect(refusal("de", stateSettingsSchema, { networkStatementDay: "13-01" })).toBe("Als MM-TT angeben.");
});

test("the browser gets only the terms that a page shows", () => {
  const sent = (...namespaces) => within("de", () => Object.keys(termsBeside(namespaces)));
  expect(sent("map")).toEqual(["station"]);
  expect(sent("train")).toEqual(["none", "station", "plain carbon", "tread brakes, 4 axles"]);
  expect(sent("editing")).toEqual(Object.keys(GERMAN.terms));
});
