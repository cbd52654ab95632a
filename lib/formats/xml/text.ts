export const countLines = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

/** V8 keeps the whole of a text alive for any slice of it. This copy stands alone. */
export const detached = (text: string): string => Buffer.from(text).toString();

/** Text of the file, short enough for a message. */
export const excerpt = (text: string): string => detached(text.length > 80 ? `${text.slice(0, 80)}…` : text);

/** Without its namespace prefix. */
export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
