/** An id such as NL-0084, with its state's code in capitals. Null if the text cannot be one. */
export function parseDatasetId(text: string): string | null {
  return /^[A-Za-z0-9][\w-]{0,39}$/.test(text) ? text.replace(/^[a-z]{2}-/i, (state) => state.toUpperCase()) : null;
}
