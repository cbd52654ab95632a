import { readFileSync } from "node:fs";
import { XmlDocument, XmlValidateError, XsdValidator } from "libxml2-wasm";
import { xmlRegisterFsInputProviders } from "libxml2-wasm/lib/nodejs.mjs";
import { referencePath } from "@/tests/support/reference-data";

const FILES = {
  "freight 3.0.2.0": "taf-3.0.2/taf_cat_complete.xsd",
  "freight 3.4.1.0": "taf-3.4.1/taf_cat_complete.xsd",
  "passenger 3.0.2.0": "taf-sector/taf_cat_complete_sector_3.1.0.0.xsd",
  "passenger 3.4.1.0": "taf-sector/taf_cat_complete_sector_3.5.0.0.xsd",
};
const compiled = new Map();

function validatorFor(name) {
  if (compiled.size === 0) xmlRegisterFsInputProviders();
  if (!compiled.has(name)) {
    const url = referencePath("data/schemas", FILES[name]);
    const schema = XmlDocument.fromBuffer(readFileSync(url), { url });
    // The validator points into the schema's document, which must not be collected.
    compiled.set(name, { schema, validator: XsdValidator.fromDoc(schema) });
  }
  return compiled.get(name).validator;
}

export function schemaErrors(xml, kind, version) {
  const document = XmlDocument.fromString(xml);
  try {
    validatorFor(`${kind} ${version}`).validate(document);
    return [];
  } catch (error) {
    if (!(error instanceof XmlValidateError)) throw error;
    return error.details.map(({ line, message }) => `${line}: ${message}`);
  } finally {
    document.dispose();
  }
}
