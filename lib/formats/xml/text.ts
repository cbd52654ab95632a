/** A line ends with LF, CR LF or CR. */
export function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1)) if (text[at + 1] !== "\n") lines++;
  return lines;
}

/** V8 keeps the whole of a text alive for any slice of it. This copy stands alone. */
export const detached = (text: string): string => Buffer.from(text).toString();

/** Text of the file, short enough for a message. */
export const excerpt = (text: string): string => detached(text.length > 80 ? `${text.slice(0, 80)}…` : text);

/** Without its namespace prefix. */
export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
