import { expect, test } from "vitest";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { checkJourney } from "@/lib/undertakings/check-journey";
import { makeReport } from "@/lib/undertakings/reports/make-report";
import { hasPoppler, pdfText, speaking } from "../language/speaking";

export default function cases(national) {
  const within = speaking();
  const systems = ["DC 1.5kV", "DC 3kV", "AC 25kV-50Hz"];
  const train = { selfPowered: false, energySystems: systems, pantographs: [{ systems, head: "1950 mm (Type 1)" }] };
  const route = routeQuestionSchema.parse({
    from: "NLKFH",
    to: "LUL",
    via: ["EU00090", "EU00096"],
    prefer: "shortest",
    train,
  });
  const check = () => checkJourney(national.snapshot, route, null, national.register.store);

  test("a German check has German findings over the same data, and the next English one is English", async () => {
    const [german, english] = [(await within("de", check)).answer, (await check()).answer];
    expect(german.summary).toMatch(/^Nicht kompatibel.*82,501/);
    expect(english.summary).toMatch(/^Not compatible.*82\.501/);
    const dataOf = ({ findings }) => findings.map((finding) => ({ ...finding, message: "" }));
    expect(dataOf(german)).toEqual(dataOf(english));
    expect(german.findings.filter(({ message }, index) => message === english.findings[index].message)).toEqual([]);
  });

  test.skipIf(!hasPoppler)("its PDF has German words, numbers and days (needs pdftotext)", async () => {
    const text = await within("de", async () => pdfText(await makeReport(await check())));
    for (const part of ["Nicht kompatibel", "346,305 km", "25.01.2024", "Seite 1 von"]) expect(text).toContain(part);
    expect(text).not.toMatch(/\b(the|not|with)\b|\d{4}-\d\d-\d\d/);
  });
}
