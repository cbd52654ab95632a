import { expect, test } from "vitest";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { makeReport } from "@/lib/undertakings/reports/make-report";
import { reworded } from "@/lib/undertakings/reports/reworded";
import { keptWords, resultOf } from "@/lib/undertakings/watches/result";
import { NYA } from "../support/elements";
import { GOOD_TRAIN, smallNetwork } from "../support/small-network";
import { decide, journeyOn, sectionWith } from "../undertakings/deciding";
import { speaking } from "./speaking";

const within = speaking();

const NETWORK = [sectionWith("A", "L", { IPP_LoadCap: NYA }), sectionWith("L", "B", { ILL_MinRadHorzCurve: 120 })];

test("a report saved in English has its verdict and findings in German as a German one has", async () => {
  const decisions = [await decide(await journeyOn(NETWORK), "load")];
  const make = async () => makeReport(await journeyOn(NETWORK, { decisions }));
  const [german, english] = [await within("de", make), await make()];
  expect(german.summary).not.toBe(english.summary);
  expect(within("de", () => reworded(english))).toMatchObject({
    summary: german.summary,
    groups: german.groups,
    rules: german.rules,
  });

  const earlier = { ...english, rulesVersion: 0 };
  expect(within("de", () => reworded(earlier))).toBe(earlier);
});

test("a finding that a watch kept in German is read in English", async () => {
  const snapshot = await smallNetwork(NETWORK);
  const check = () => resultOf(snapshot, routeQuestionSchema.parse({ from: "A", to: "B", train: GOOD_TRAIN }));
  const [{ findings, language }, english] = [within("de", check), check().findings];
  expect(findings[0].message).not.toBe(english[0].message);
  expect(findings.map((finding) => keptWords({ ...finding, language }))).toEqual(english.map(({ message }) => message));
});
