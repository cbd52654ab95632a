/** What holds of every answer, whatever was asked. */
import { parse } from "csv-parse/sync";
import { Parser } from "n3";
import { SaxesParser } from "saxes";
import { expect } from "vitest";
import { problem } from "@/lib/openapi/answers/parts";
import { entriesOf } from "../mutation/zip";
import { LEAKED } from "../trials";
import { send, thrown } from "./portal";

/** It is well-formed, and no name has become an element: a bold one, or a workbook's formula. */
function expectTextInXml(bytes) {
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, isSelfClosing }) => {
    if (name === "f" || (name === "b" && !isSelfClosing)) expect.fail(`A name has become the element ${name}.`);
  });
  parser.write(bytes.toString()).close();
}

/** A spreadsheet splits at commas or, in most of Europe, at semicolons. Neither may find a formula outside quotes. */
function expectTextInCsv(bytes) {
  const cells = parse(bytes, { bom: true }).flat();
  expect(cells.filter((cell) => /^[\t\r]*[=+@]/.test(cell))).toEqual([]);
  expect(bytes.toString().replace(/"[^"]*"/g, "")).not.toMatch(/[;\r\n][=+@]/);
}

function expectText({ type, bytes, headers }) {
  if (type === "text/csv") expectTextInCsv(bytes);
  else if (type === "text/turtle") new Parser().parse(bytes.toString());
  else if (type.endsWith("xml")) expectTextInXml(bytes);
  else if (type.endsWith(".sheet")) for (const [, part] of entriesOf(bytes)) expectTextInXml(part);
  expect(type).not.toBe("text/html");
  expect(headers.get("content-disposition") ?? "inline").toMatch(/^(inline|attachment; filename="[\w.-]+")$/);
}

/** Sends the request. The answer is no 5xx, a refusal is a problem or a SOAP fault, and names have stayed text. */
export async function soundAnswer(request) {
  const answer = await send(request);
  const [error] = thrown.splice(0);
  if (error) throw error;
  const { status, type, bytes, json } = answer;
  expect(status, bytes.toString()).toBeLessThan(500);
  expect(LEAKED.exec(bytes.toString())?.input).toBeUndefined();
  expectText(answer);
  if (status >= 400 && type !== "text/xml") {
    expect(type, `the type of a ${status}`).toBe("application/problem+json");
    expect(problem.safeParse(json).error?.issues).toBeUndefined();
    expect(json).toMatchObject({ status, detail: expect.stringMatching(/\p{L}/u) });
  }
  return answer;
}
