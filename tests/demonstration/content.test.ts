import { readFileSync } from "node:fs";
import { XmlDocument, XsdValidator } from "libxml2-wasm";
import { describe, expect, it } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { ELEMENT_KINDS } from "@/lib/catalogue/element-kinds";
import { answerTo } from "@/lib/crosswalk/derive";
import { StatedElement } from "@/lib/crosswalk/stated-element";
import { generateNetwork } from "@/lib/demonstration/generate";
import { writeRinfXml } from "@/lib/formats/rinf-xml/write";
import { isLink } from "@/lib/network/sections";
import { DatasetCheck } from "@/lib/validation/dataset-check";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import { elementsOf, ofKind } from "./network";
import { THOROUGH } from "@/tests/support/thorough";

const releases = generateNetwork();
const elements = elementsOf(releases);
const withDescendants = (stated) => [stated, ...stated.children.flatMap(withDescendants)];
const everything = elements.flatMap((element) => withDescendants(new StatedElement(element)));

describe("what the default network shows", () => {
  it("has every kind of element, a link and a location point", () => {
    expect(new Set(everything.map(({ element }) => element.kind))).toEqual(new Set(ELEMENT_KINDS));
    expect(ofKind(elements, "section").filter(isLink)).toHaveLength(1);
    expect(everything.some(({ element }) => element.statements.some((one) => one.locationPoints))).toBe(true);
  });

  it("gives a value for each of the 158 parameters of Table 1", () => {
    const table1 = PARAMETERS.filter((parameter) => parameter.table1);
    const isGiven = (parameter) =>
      everything.some((stated) => stated.element.kind === parameter.element && answerTo(parameter, stated) === "given");
    expect(table1).toHaveLength(158);
    expect(table1.filter((parameter) => !isGiven(parameter)).map((parameter) => parameter.table1.number)).toEqual([]);
  });

  it.each([
    ["trackGauge", ["1000", "1435", "1520", "1668"]],
    ["energySupply", ["AC 15kV-16.7Hz", "AC 25kV-50Hz", "DC 1.5kV", "DC 3kV", "not electrified"]],
    ["etcsLevel", ["1", "2", "N", "NTC"]],
    ["networkType", ["TEN CR", "TEN HS", "off-TEN"]],
  ])("varies %s", (key, labels) => {
    expect(new Set(everything.flatMap(({ values }) => values.labels(key)))).toEqual(new Set(labels));
  });
});

function reportOn(release) {
  const check = new DatasetCheck(release.state, { today: "2026-01-01" });
  for (const element of release.elements()) check.add(element);
  return check.finish();
}

describe("validation", () => {
  it.each([{}, { seed: 2 }, { points: 50 }, ...(THOROUGH ? [{ points: 5000, seed: 3 }] : [])])(
    "finds only planted faults with %o",
    (options) => {
      const found = generateNetwork(options).flatMap((release) =>
        reportOn(release)
          .groups.filter(({ rule }) => rule !== "beyond-xml")
          .map(({ rule, parameter }) =>
            rule === "several-values" ? `${rule} ${parameter}` : `${release.state} ${rule}`,
          ),
      );
      const planted = options.points === 50 ? [] : ["HU not-yet-available", "PL minimum-above-maximum"];
      // Level NTC beside an ETCS level is one level more than Table 1 has room for.
      expect(new Set(found.filter((fault) => fault !== "several-values CPE_Level"))).toEqual(new Set(planted));
    },
  );

  it("finds nothing at all in the state that delivers Table 1", () => {
    const reports = releases.filter(({ state }) => state === "AT").map(reportOn);
    expect(reports.map(({ groups }) => groups)).toEqual([[], []]);
    for (const { completeness } of reports) expect(completeness.met).toBe(completeness.required);
    expect(reports[0].completeness.required).toBeGreaterThan(4000);
  });
});

describeWithReferenceData("written as XML", () => {
  it("passes the schema in every release", async () => {
    const schema = XmlDocument.fromBuffer(readFileSync(referencePath("data/schemas/rinf/RINF-metadata.xsd")));
    const validator = XsdValidator.fromDoc(schema);
    for (const release of generateNetwork({ points: 600 })) {
      let text = "";
      for await (const piece of writeRinfXml(release, release.elements())) text += piece;
      const document = XmlDocument.fromString(text);
      expect(() => validator.validate(document), `${release.state} ${release.version}`).not.toThrow();
      document.dispose();
    }
  });
});
