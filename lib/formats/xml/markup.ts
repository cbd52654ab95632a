/** An attribute that is undefined is left out. */
export type Attributes = Readonly<Record<string, string | undefined>>;

// A reader turns a literal tab or line break in an attribute into a space (XML 1.0, 3.3.3).
const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};
const SPECIAL = /[&<>"]|[^\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(value: string, element: string): string {
  return value.replace(SPECIAL, (character) => {
    const escape = ESCAPES[character];
    if (escape) return escape;
    throw new RangeError(`${element} ${JSON.stringify(value)} has a character that XML cannot carry`);
  });
}

/** An element as indented lines. */
export function markup(name: string, attributes: Attributes, children: readonly string[] = []): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) tag += ` ${key}="${escaped(value, name)}"`;
  }
  return children.length === 0 ? `${tag}/>` : `${tag}>\n${indented(children.join("\n"))}\n</${name}>`;
}

export const indented = (lines: string): string => `  ${lines.replaceAll("\n", "\n  ")}`;

export const textElement = (name: string, text: string): string => `<${name}>${escaped(text, name)}</${name}>`;
