import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { GET } from "@/app/api/v1/ertms-rules/route";
import english from "@/lib/language/en/ertms.json";
import { ruleWords } from "@/lib/language/ertms-words";
import { currentLanguage } from "@/lib/language/language";
import { ANNEX_C } from "@/lib/operations/ertms-rules/annex-c";
import { ertmsRulePath, parentOf, RULE_NUMBERS } from "@/lib/operations/ertms-rules/numbers";
import { ERTMS_RULES, rulesLeadingTo, withSubRules } from "@/lib/operations/ertms-rules/rules";
import { FACETS, placeFound, searchInAddress, searchRules } from "@/lib/operations/ertms-rules/search";
import { TEXT_MESSAGES } from "@/lib/operations/ertms-rules/text-messages";
import { foldName } from "@/lib/snapshot/place-index";
import { speaking } from "../../language/speaking";
import { describeWithReferenceData, referencePath } from "../../support/reference-data";

const inLanguage = speaking();
const PARTS = ERTMS_RULES.flatMap(withSubRules);
const numbers = (rules) => rules.map(({ number }) => number);
const found = (search) => numbers(searchRules(search).rules);

describe("the rules", () => {
  test("have one entry for each number, beneath the rule that the number implies", () => {
    expect(numbers(PARTS)).toEqual(RULE_NUMBERS);
    for (const { number, parts } of PARTS) for (const part of parts) expect(parentOf(part.number)).toBe(number);
  });

  test("have a title and a situation, and use every step that is worded", () => {
    const filled = ERTMS_RULES.filter(({ vacant }) => !vacant);
    expect(numbers(filled.filter(({ number }) => !ruleWords(number).situation))).toEqual([]);
    expect(Object.keys(english.rule)).toEqual(numbers(filled.flatMap(withSubRules)).map((n) => n.replaceAll(".", "_")));
    expect(new Set(PARTS.flatMap(({ steps }) => steps.map(({ phrase }) => phrase)))).toEqual(
      new Set(Object.keys(english.step)),
    );
  });

  test("have every level of their sub-rules, so that a search by level misses none", () => {
    for (const { levels, parts } of PARTS)
      for (const part of parts) expect(levels).toEqual(expect.arrayContaining(part.levels));
  });

  test.each(["de", "nl", "sv"])("name the same rules, orders, levels and modes in %s as in English", (code) => {
    const facts = (text) => [...new Set(text.match(/\d+(\.\d+)*|\b(FS|OS|SR|LS|SH|NL|RV|UN|SN)\b/g))].sort();
    const { step } = inLanguage(code, () => currentLanguage().messages.ertms);
    for (const [phrase, text] of Object.entries(english.step)) {
      expect(step[phrase]).not.toBe(text);
      expect([phrase, ...facts(step[phrase])]).toEqual([phrase, ...facts(text)]);
    }
  });

  test("have a page each, on which a sub-rule is an anchor", () => {
    expect(["5.1.8", "6.10", "6.10.1", "6.41.1a", "6.48b"].map(ertmsRulePath)).toEqual(
      ["5.1.8", "6.10", "6.10#6.10.1", "6.41#6.41.1a", "6.48#6.48b"].map((end) => `/ertms-rules/${end}`),
    );
  });

  test("know which others lead to them", () => {
    const passing = ERTMS_RULES.find(({ number }) => number === "6.39");
    expect(numbers(rulesLeadingTo(passing))).toEqual(["5.1.8", "6.4", "6.41", "6.45", "6.47", "6.48"]);
  });
});

describe("the search", () => {
  test.each([
    ["en", "6.4", ["6.4"]],
    ["en", "6.48 A)", ["6.48"]],
    ["en", "6.41.2", ["6.41"]],
    ["en", "6.55", []],
    ["en", "PANTOGRAPH", ["6.20", "6.22"]],
    ["en", "os", ["6.13", "6.44"]],
    ["en", "750", ["6.21"]],
    ["en", "order 04", ["6.33"]],
    ["en", "“Führerlose Fahrt”", ["6.37"]],
    ["en", "%", []],
    ["de", "wirbelstrom", ["6.25"]],
    ["de", "runaway movement", ["6.37"]],
    ["nl", "cooperatief", ["6.33"]],
    ["sv", "virvelstromsbroms", ["6.25"]],
    ["sv", "zugdaten geandert", ["6.4"]],
  ])("in %s for %s finds %j", (code, q, expected) => {
    expect(inLanguage(code, () => found({ q }))).toEqual(expected);
  });

  test.each([
    [{ message: "communication-error" }, ["6.41", "6.47"]],
    [{ message: "communication-error", level: "1" }, ["6.41"]],
    [{ mode: "NL" }, ["6.2", "6.32", "6.48"]],
    [{ role: "preparer" }, ["6.4", "6.34", "7.2", "7.10", "7.11", "7.12"]],
    [{ situation: "transition", level: "0" }, ["6.7"]],
  ])("%j finds %j", (search, expected) => {
    expect(found(search)).toEqual(expected);
  });

  test.each([
    [{ q: "Kommunikationsfehler" }, ["6.41.2", "6.47"]],
    [{ message: "sh-refused" }, ["6.3.6"]],
    [{ q: "6.48 b)" }, ["6.48b"]],
    [{ q: "6.3" }, ["6.3"]],
    [{ mode: "RV" }, ["6.36"]],
  ])("%j points to %j", (search, places) => {
    expect(searchRules(search).rules.map((rule) => placeFound(rule, search))).toEqual(places);
  });

  test("counts what each choice would find", () => {
    const search = { q: "order", level: "2", role: "signaller" };
    const { counts } = searchRules(search);
    for (const facet of FACETS)
      for (const [value, count] of Object.entries(counts[facet]))
        expect(count).toBe(found({ ...search, [facet]: value }).length);
    expect(counts.mode.SR).toBeGreaterThan(0);
  });

  test("of a page keeps what is valid, and tells of the rest", () => {
    expect(searchInAddress({ q: " ", level: "2", mode: "", view: "full" })).toEqual({
      search: { level: "2" },
      partlyIgnored: false,
    });
    expect(searchInAddress({ level: "9", mode: "SR" })).toEqual({ search: { mode: "SR" }, partlyIgnored: true });
  });
});

describe("the API", () => {
  const ask = (query) => GET(new Request(`http://localhost/api/v1/ertms-rules?${query}`));

  test("gives whole rules, with their edition", async () => {
    const { source, total, items } = await (await ask("message=sh-refused")).json();
    expect([source.version, source.regulation, total]).toEqual(["4", "2015/995", 1]);
    expect(items[0]).toMatchObject({ number: "6.3", leftTo: ["undertaking", "manager"] });
    expect(items[0].parts[5]).toMatchObject({
      number: "6.3.6",
      levels: ["2", "3"],
      steps: [
        { roles: ["driver"], onMessages: ["sh-refused", "sh-request-failed"] },
        { roles: ["driver", "signaller"] },
      ],
      nonHarmonised: [{ leftTo: "manager" }],
    });
  });

  test("names a filter that it does not know", async () => {
    const response = await ask("level=4");
    expect([response.status, (await response.json()).errors[0].field]).toEqual([400, "level"]);
  });
});

describeWithReferenceData("the German edition of Appendix A", () => {
  const whole = () => readFileSync(referencePath("spec", "ertms-operational-rules.de.txt"), "utf8").replaceAll("*", "");

  /** Chapters 5 to 7, as the heading and the text of each number. */
  function sections() {
    const [, chapters] = /^#+ 5\. (.*?)^#+ 8\. /ms.exec(whole());
    const all = new Map();
    let [numbered, current] = ["", { text: "" }];
    for (const line of chapters.split("\n")) {
      const [, number, letter, heading] = /^(?:#+ )?(?:([567](?:\.\d+)+)|([a-c])\)) (.*)/.exec(line) ?? [];
      numbered = number ?? numbered;
      if (heading) all.set(numbered + (letter ?? ""), (current = { heading, text: "" }));
      else current.text += `${line}\n`;
    }
    // It is only the heading of 5.1.1 to 5.1.9.
    all.delete("5.1");
    return all;
  }
  const eachPart = (check) => {
    const all = sections();
    for (const part of PARTS) check(part, all.get(part.number).text);
  };

  test("has no numbered rule without an entry, and the same ones blank", () => {
    const all = [...sections()];
    expect(numbers(PARTS)).toEqual(all.map(([number]) => number));
    expect(numbers(ERTMS_RULES.filter(({ vacant }) => vacant))).toEqual(
      all.filter(([, { heading, text }]) => /frei gelassen/i.test(heading + text)).map(([number]) => number),
    );
  });

  test("states the same levels", () => {
    eachPart(({ number, levels }, text) => {
      const stated = /^Levels? .*/m.exec(text)?.[0].match(/\d|NTC/g);
      if (stated) expect([number, ...levels]).toEqual([number, ...stated]);
    });
  });

  test("quotes the same text messages in the same rules", () => {
    const all = sections();
    for (const rule of ERTMS_RULES) {
      const quoted = withSubRules(rule).flatMap(({ number }) => all.get(number).text.match(/(?<=^„).*(?=“$)/gm) ?? []);
      expect(rule.messages.map((id) => TEXT_MESSAGES[id].de)).toEqual(quoted);
    }
  });

  test("names no written order that its rule does not link", () => {
    eachPart(({ steps }, text) => {
      const named = text.match(/(?<=ETCS-Befehls? )0\d/g) ?? [];
      expect(steps.flatMap(({ orders }) => orders)).toEqual(expect.arrayContaining(named));
    });
  });

  test("refers to non-harmonised rules only where the summary does", () => {
    eachPart(({ number, steps }, text) => {
      const summary = [ruleWords(number).situation, ...steps.map(({ phrase }) => english.step[phrase])].join(" ");
      expect([number, /non-harmonised|harmonised or not/.test(summary)]).toEqual([number, /harmonisiert/.test(text)]);
    });
  });

  test("has the same rows in Annex C", () => {
    const rows = [...whole().matchAll(/^([567]\.[^\t]+)\t[^\t]+\t(IB|EVU)$/gm)].map(([, rules, maker]) => ({
      rules: rules.replace(/ ([a-c])\)/, "$1").split(" "),
      leftTo: maker === "IB" ? "manager" : "undertaking",
    }));
    expect(ANNEX_C).toMatchObject(rows);
  });

  test("shares no run of six words with the German summary", () => {
    const source = foldName(whole());
    const textsOf = (tree) => (typeof tree === "string" ? [tree] : Object.values(tree).flatMap(textsOf));
    const runs = textsOf(inLanguage("de", () => currentLanguage().messages.ertms)).flatMap((text) => {
      const words = foldName(text).split(" ");
      return words.slice(5).map((_, start) => words.slice(start, start + 6).join(" "));
    });
    expect(runs.length).toBeGreaterThan(500);
    // The list of voltages is a fact.
    expect(runs.filter((run) => source.includes(run) && !run.includes(" kv "))).toEqual([]);
  });
});
