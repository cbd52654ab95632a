/** The ontology names countries by the authority table of the Publications Office, which has three letters. */
export const COUNTRY_TABLE = "http://publications.europa.eu/resource/authority/country";

// prettier-ignore
const COUNTRIES: Readonly<Record<string, string>> = {
  AL: "ALB", AT: "AUT", BA: "BIH", BE: "BEL", BG: "BGR", BY: "BLR", CH: "CHE", CY: "CYP", CZ: "CZE", DE: "DEU",
  DK: "DNK", EE: "EST", EL: "GRC", ES: "ESP", FI: "FIN", FR: "FRA", HR: "HRV", HU: "HUN", IE: "IRL", IT: "ITA",
  LI: "LIE", LT: "LTU", LU: "LUX", LV: "LVA", MD: "MDA", ME: "MNE", MK: "MKD", MT: "MLT", NL: "NLD", NO: "NOR",
  PL: "POL", PT: "PRT", RO: "ROU", RS: "SRB", RU: "RUS", SE: "SWE", SI: "SVN", SK: "SVK", TR: "TUR", UA: "UKR",
  UK: "GBR", XK: "XKX", GR: "GRC", GB: "GBR",
};

export const countryOf = (state: string): string => `${COUNTRY_TABLE}/${COUNTRIES[state] ?? encodeURIComponent(state)}`;

/** Undefined for what is no country that we know. */
export function stateOf(country: string): string | undefined {
  const code = country.slice(country.lastIndexOf("/") + 1).toUpperCase();
  return /^[A-Z]{2}$/.test(code) ? code : Object.keys(COUNTRIES).find((state) => COUNTRIES[state] === code);
}
