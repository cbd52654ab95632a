const KILOMETRES_PER_MILE = 1.609344;

/** Table 1 of Decision 2011/633/EU allows miles and miles per hour in the United Kingdom alone. */
export const mayUseMiles = (state: string): boolean => state === "UK" || state === "GB";

const rounded = (number: number, decimals: number): number => Number(number.toFixed(decimals));

// The register holds metric values, to the digits of Table 1. Whole mph and hundredths of a mile come back as entered.
export const mphToKmh = (mph: number): number => Math.round(mph * KILOMETRES_PER_MILE);
export const kmhToMph = (kmh: number): number => Math.round(kmh / KILOMETRES_PER_MILE);
export const milesToKilometres = (miles: number): number => rounded(miles * KILOMETRES_PER_MILE, 2);
export const kilometresToMiles = (kilometres: number): number => rounded(kilometres / KILOMETRES_PER_MILE, 2);
