/** What XML 1.0 cannot carry, even escaped (2.2). The register takes none, or it could not be exported. */
export const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
