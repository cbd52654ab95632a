import { readFileSync } from "node:fs";
import { XmlDocument, XmlValidateError, XsdValidator } from "libxml2-wasm";
import { SaxesParser } from "saxes";
import { referencePath } from "@/tests/support/reference-data";

/** Each child of the root as its elements and sorted attributes. It shares no code with the reader. */
export function canonical(xml) {
  const children = [];
  const parser = new SaxesParser();
  let depth = 0;
  let words = [];
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth === 1) return;
    words.push(name);
    for (const key of Object.keys(attributes).sort()) words.push(key, attributes[key]);
  });
  parser.on("closetag", () => {
    words.push("/");
    if (--depth !== 1) return;
    children.push(words.join("\0"));
    words = [];
  });
  parser.write(xml).close();
  return children;
}

let validator;

export function schemaErrors(xml) {
  validator ??= XsdValidator.fromDoc(
    XmlDocument.fromBuffer(readFileSync(referencePath("data/schemas/rinf/RINF-metadata.xsd"))),
  );
  const document = XmlDocument.fromBuffer(Buffer.from(xml));
  try {
    validator.validate(document);
    return [];
  } catch (error) {
    if (!(error instanceof XmlValidateError)) throw error;
    return error.details.slice(0, 5).map(({ line, message }) => `${line}: ${message}`);
  } finally {
    document.dispose();
  }
}
