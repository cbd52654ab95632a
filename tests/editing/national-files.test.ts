import { expect, it } from "vitest";
import { dialectOf, fieldById } from "@/lib/editing/fields";
import { formOf } from "@/lib/editing/form";
import { answersOf, rowsOf } from "@/lib/editing/rows";
import { settingsOf, withValues } from "@/lib/editing/with-values";
import { sectionId } from "@/lib/network/sections";
import { readPath } from "../formats/reading";
import { describeWithReferenceData, referencePath } from "../support/reference-data";
import { edit, given, workplace } from "./workplace";

const SAMPLE = 12;

describeWithReferenceData("editing national files", () => {
  it.each(["EE", "LV", "FR-3436", "IT-3857"])(
    "changes one speed and splits sections of %s",
    async (name) => {
      const { elements } = await readPath(referencePath("data", "rinf", `${name}.zip`));
      const sections = elements.filter((one) => one.kind === "section" && one.lengthKilometres > 0.1 && one.tracks[0]);
      expect(dialectOf(workplace(elements).content)).toBe("xml");
      expect(sections).not.toEqual([]);

      for (const section of sections.slice(0, SAMPLE)) {
        const [track] = section.tracks;
        for (const { id, answers } of formOf([section], track, "xml", {}).fields) {
          const field = fieldById(track.kind, id);
          expect(answersOf(field, rowsOf(field, answers), section.line)).toEqual(answers);
        }
        const others = ({ statements }) => statements.filter(({ id }) => id.trim() !== "IPP_MaxSpeed");
        const values = given({ IPP_MaxSpeed: { applicable: "Y", value: "33" } });
        expect(others(withValues(track, settingsOf(track, values)))).toEqual(others(track));

        const { outcome, faults } = edit(elements, {
          action: "split",
          target: {
            id: sectionId("NL-0084", section),
            kind: "section",
            versions: [section.validity.start ?? "undated"],
          },
          point: "NEW",
          distanceKilometres: section.lengthKilometres / 3,
          values: given({ OPName: "New", OPType: 80 }),
        });
        const [, [first], [second]] = outcome.changes.values();
        expect(first.lengthKilometres + second.lengthKilometres).toBeCloseTo(section.lengthKilometres, 2);
        expect(await faults()).toEqual([]);
      }
    },
    60_000,
  );
});
