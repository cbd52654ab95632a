/** What XML 1.0 cannot carry, even escaped (2.2). The register takes none, or it could not be exported. */
export const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const EACH_NOT_IN_XML = new RegExp(NOT_IN_XML, "gu");

/** For text that must be written whatever it holds. */
export const fitForXml = (text: string, replacement = "\ufffd"): string => text.replace(EACH_NOT_IN_XML, replacement);
