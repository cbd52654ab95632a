import { expect, test } from "vitest";
import { identify, PARAMETERS } from "@/lib/catalogue/catalogue";
import { describeWithReferenceData, readTable } from "@/tests/support/reference-data";

const cells = (cell) => (cell ? cell.split(" | ") : []);
const isCode = ({ code }) => code !== "Y" && code !== "N";

/** A format's kind and its picture or options, in the words of the specification's table. */
function described(format) {
  switch (format.kind) {
    case "yes-no-link":
      return [format.linkWith === "N" ? "no-with-link" : format.linkOptional ? "yes-optional-link" : "yes-with-link"];
    case "one-of":
    case "many-of": {
      const other = { bare: "other", specify: "other (specify)" }[format.other];
      const letter = format.options[0][0];
      const last = format.other && (other ?? `other (${letter} NN or ${letter} NNN)`);
      return [format.kind, [...format.options, last].filter(Boolean).join(" | ")];
    }
    case "number":
      return ["number", format.picture];
    case "text-or-number":
      return [format.kind, `named curve | ${format.picture}`];
    case "load-capability":
      return ["text"];
    default:
      return [format.kind];
  }
}

describeWithReferenceData("the catalogue against the specification", () => {
  test("has each row of Table 1, with its format, unit and obligations", () => {
    const rows = readTable("table1.tsv");
    expect(rows).toHaveLength(158);
    for (const row of rows) {
      const { name, unit, table1 } = identify(row.element, row.number).parameter;
      const [kind, format] = described(table1.format);
      expect([name, kind, table1.O ?? [], table1.S ?? []], row.number).toEqual([
        row.name,
        row.kind,
        cells(row.obligatory_on),
        cells(row.other_on),
      ]);
      // NID_XUSER is a number of nine bits.
      if (format) expect(format, row.number).toBe(row.format.replace("NID_XUSER value", "NNN"));
      if (kind === "number") expect(unit ?? "", row.number).toBe(row.unit.replace(/ \(UK: mph\)| above NAP/, ""));
    }
  });

  test("feeds each row from the crosswalk's XML IDs, with its fit", () => {
    for (const row of readTable("table1-crosswalk.tsv")) {
      const { crosswalk, xml } = PARAMETERS.find(({ table1 }) => table1?.number === row.number);
      // The Belgian, Greek and Slovene files sign their gradients the other way than the table assumes.
      expect(crosswalk?.fit ?? "none", row.number).toBe(row.number === "1.1.1.1.3.6" ? "approximate" : row.fit);
      const ids = crosswalk ? (crosswalk.from ?? [xml.id]) : ["none"];
      expect(ids, row.number).toEqual(cells(row.xml_ids).filter((id) => !xml?.aliases?.includes(id)));
    }
  });

  test("has each XML ID and alias on its element, and no other", () => {
    const rows = readTable("xml-parameters.tsv").filter(
      ({ element, kind, note, xml_id }) =>
        element !== "file" &&
        !["container", ""].includes(kind) &&
        !/^Out of place/.test(note) &&
        xml_id !== "LocationPoint",
    );
    const published = new Set(readTable("xml-codes.tsv").map(({ list }) => list));
    for (const row of rows) {
      const xml = identify(row.element, row.xml_id)?.parameter.xml;
      expect([xml?.id, xml?.number], row.xml_id).toEqual([row.alias_of || row.xml_id, row.later_number]);
      if (row.element === "section-track") expect(xml.set ?? "", row.xml_id).toBe(row.set_group);
      if (row.kind === "list" && published.has(row.code_list))
        expect(xml.format.list?.name, row.xml_id).toBe(row.code_list);
    }
    const specified = new Set(rows.map((row) => `${row.element} ${row.alias_of || row.xml_id}`));
    const declared = PARAMETERS.flatMap(({ element, xml }) => (xml ? `${element} ${xml.id}` : []));
    expect(declared.filter((id) => !specified.has(id))).toEqual([]);
  });

  test("has each code, with its label and its value in Table 1", () => {
    const lists = new Map(
      PARAMETERS.flatMap(({ xml }) => (xml?.format.list ? [[xml.format.list.name, xml.format.list]] : [])),
    );
    const wrong = readTable("xml-codes.tsv")
      .filter(isCode)
      .flatMap((row) => {
        const code = lists.get(row.list)?.byCode(row.code);
        // The catalogue leaves out footnote marks and hints on how to write a value.
        const label = row.label.replace(/ \((\*\d|% of metallic content)\)$/, "");
        const table1 = row.table1_value.replace(/^other \(.*/, "other");
        const same = code && (code.label ?? "") === label && (code.table1 ?? "") === table1;
        return same ? [] : [[row.list, row.code, row.label, row.table1_value, code?.label, code?.table1].join(" / ")];
      });
    expect(wrong).toEqual([]);
  });
});
