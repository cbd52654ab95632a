/** Invented ERATV exports. A cell is a text or [text, unit]. An object gives cells by configuration. */
const cell = (one) => (Array.isArray(one) ? `<Value>${one[0]}</Value><Unit>${one[1]}</Unit>` : `<Value>${one}</Value>`);

const entry = (name, cells) =>
  `<Characteristic>${name ? `<Name>${name}</Name>` : ""}${cells.map(cell).join("")}</Characteristic>`;

const configurations = (cells) =>
  Object.entries(Array.isArray(cells) ? { "": cells } : cells)
    .map(([name, some]) => entry(name, some))
    .join("");

const plain = (code, values) =>
  `<Characteristic><Name>Any name</Name><Code>${code}</Code>${[values].flat().map(cell).join("")}</Characteristic>`;

export const authorisation = (title, codes = {}) =>
  `<Authorisation Title="${title}">${Object.entries({ "3.1.2.1": "Valid", ...codes })
    .map(([code, values]) => plain(code, values))
    .join("\n")}</Authorisation>`;

export const eratvExport = (
  technical,
  { authorisations = [], category = "Traction vehicles", subcategory = "Locomotive" } = {},
) =>
  `<?xml version="1.0" encoding="utf-8"?>
<VehicleType>
<GeneralInfo><Type ID="11-999-0001-1-001">${plain("1.1", "Möwe NL-BE")}${plain("1.4", category)}${plain("1.5", subcategory)}</Type></GeneralInfo>
<Authorisations>${authorisations.join("\n")}</Authorisations>
<TechnicalCharacteristics><Characteristic>
${Object.entries(technical)
  .map(
    ([code, cells]) =>
      `<Name>Any name</Name><Code>${code}</Code><Configurations>${configurations(cells)}</Configurations>`,
  )
  .join("\n")}
</Characteristic></TechnicalCharacteristics>
</VehicleType>`;
