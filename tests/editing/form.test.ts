import { describe, expect, it } from "vitest";
import { parametersOf } from "@/lib/catalogue/catalogue";
import { ELEMENT_KINDS } from "@/lib/catalogue/element-kinds";
import { problemIn } from "@/lib/editing/answers";
import { controlOf } from "@/lib/editing/controls";
import { dialectOf, fieldById, FOLLOW_FROM_PLACE } from "@/lib/editing/fields";
import { formOf, obligationsIn } from "@/lib/editing/form";
import { blank } from "@/lib/editing/headers";
import { answersOf, EMPTY_ROW, rowsOf, shownIn, withTyped } from "@/lib/editing/rows";
import { NYA, track } from "../support/elements";
import { edit, given, line, SECTION, workplace } from "./workplace";

const fieldsIn = (kind, dialect) => formOf([], blank(kind), dialect, {}).fields.map(({ id }) => fieldById(kind, id));

const TEXTS = {
  declaration: "NL/00000012345678/2020/000001",
  "op-code": "NL00000000012345",
};

function sampleFor({ parameter }, { type, name, options }) {
  if (options) return options[0].value;
  if (name === "specification") return "words";
  return (
    { number: "1", date: "2020-02-29", url: "https://example.org/a" }[type] ??
    TEXTS[parameter.table1?.format.kind] ??
    "words"
  );
}

describe.each(ELEMENT_KINDS)("the form of a %s", (kind) => {
  const fields = [...fieldsIn(kind, "table1"), ...fieldsIn(kind, "xml")];

  it("has every parameter in one vocabulary or the other, but those that follow from the place", () => {
    const lacking = parametersOf(kind).filter((parameter) => !fields.some((field) => field.parameter === parameter));
    expect(lacking.filter(({ key }) => !FOLLOW_FROM_PLACE.includes(key))).toEqual([]);
  });

  it("writes with each control a valid value, which it reads again", () => {
    for (const field of fields) {
      const { parts } = controlOf(field);
      const row = parts.reduce(
        (so, part, index) => withTyped(so, index, part, sampleFor(field, part), false),
        EMPTY_ROW,
      );
      const answers = answersOf(field, [row], "L1");
      expect([field.id, answers.length, problemIn(field, answers, [])]).toEqual([field.id, 1, null]);
      const reread = rowsOf(field, answers).map((one) => ({ ...one, original: undefined }));
      expect(answersOf(field, reread, "L1")).toEqual(answers);
    }
  });
});

describe.each(["table1", "xml"])("a new track in %s", (dialect) => {
  const form = formOf([], blank("section-track"), dialect, {});
  const requiredWith = (type) => {
    const answered = Object.entries(given(type)).map(([id, [answer]]) => ({
      field: fieldById(form.kind, id),
      answers: [{ applicable: "Y", ...answer }],
    }));
    const obligationOf = obligationsIn(form, answered);
    return form.fields.filter(
      ({ id, meets }) =>
        !fieldById(form.kind, id).header && obligationOf(fieldById(form.kind, id), meets) === "required",
    );
  };
  const typeOf = (networkType, status) => ({
    networkType,
    infrastructureStatus: status,
    energyStatus: status,
    controlCommandStatus: status,
  });

  it("asks more of a verified TEN line than of an existing one outside it", () => {
    expect(requiredWith(typeOf("TEN HS", "TSI-verified")).length).toBeGreaterThan(
      requiredWith(typeOf("off-TEN", "existing")).length,
    );
  });

  it.each([{}, typeOf("TEN HS", "TSI-verified"), typeOf("TEN CR", "existing"), typeOf("off-TEN", "existing")])(
    "marks all that the server requires with %j",
    async (type) => {
      const open = Object.fromEntries(requiredWith(type).map(({ id }) => [id, NYA]));
      const values = given({ SOLTrackIdentification: 2, SOLTrackDirection: 30, ...type, ...open });
      expect(await edit(line(track()), { action: "add", kind: form.kind, parent: SECTION, values }).faults()).toEqual(
        [],
      );
    },
  );
});

it("speaks the vocabulary of the data, and Table 1's where there is none", () => {
  const dialects = [[], line(track({ IPP_MaxSpeed: 80 })), [line(track({ "1.1.1.1.2.4": 80 }))[2]]].map((elements) =>
    dialectOf(workplace(elements).content),
  );
  expect(dialects).toEqual(["table1", "xml", "table1"]);
});

it("shows and takes miles, and rounds nothing that nobody touched", () => {
  const speed = fieldById("section-track", "IPP_MaxSpeed");
  const [part] = controlOf(speed).parts;
  const [row] = rowsOf(speed, [{ applicable: "Y", value: "160" }]);
  expect(shownIn(row, 0, part, true)).toBe("99");
  expect(answersOf(speed, [withTyped(row, 0, part, "125", true)], "")).toEqual([{ applicable: "Y", value: "201" }]);

  const portal = fieldById("section-tunnel", "SOLTunnelStart");
  const moved = withTyped(
    rowsOf(portal, [{ applicable: "Y", value: "52 5 1.234" }])[0],
    0,
    controlOf(portal).parts[0],
    "52,5",
    true,
  );
  expect(answersOf(portal, [moved], "")[0].value).toBe("52.5 5 1.234");
});

it("joins the rows of a gradient chain", () => {
  const field = fieldById("section-track", "1.1.1.1.3.6");
  const rows = [
    ...rowsOf(field, [{ applicable: "Y", value: "1.0 (3.00 Old) -2.0" }]),
    { applicable: "Y", parts: ["4", "7.5"] },
  ];
  expect(answersOf(field, rows, "L1")[0].value).toBe("1.0 (3.00 Old) -2.0 (7.5 L1) 4");
});
