const WITHOUT_EXPONENT = { useGrouping: false, maximumSignificantDigits: 21 };

/** A number as xs:decimal, which has no exponent. */
export function decimalText(number: number): string {
  const text = String(number);
  return text.includes("e") ? number.toLocaleString("en", WITHOUT_EXPONENT) : text;
}

/**
 * Names the spelling of one header value: `SOLLength=1.5`, or `Kilometer#1=63.086` in an element's
 * second location. With the value in the key, no spelling outlives an edit of that value.
 */
export function spellingKey(element: string, attribute: string, repeat: number, canonical: string): string {
  const field = attribute === "Value" ? element : attribute;
  return repeat === 0 ? `${field}=${canonical}` : `${field}#${repeat}=${canonical}`;
}
