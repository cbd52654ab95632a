/** What a section can be to a train. The browser loads this file too, so it imports no code. */

/**
 * Worst first. "minor" is unknown too, but every main rule is in order there: what is open is
 * a secondary rule, a document, or a link within a node.
 */
export const GRADES = ["fail", "unknown", "minor", "condition", "pass"] as const;
export type Grade = (typeof GRADES)[number];

/** In the order of the legend. A section has the grade of its worse direction, unless the two tell different stories. */
export const SECTION_CLASSES = ["pass", "condition", "minor", "differs", "unknown", "fail"] as const;
export type SectionClass = (typeof SECTION_CLASSES)[number];

/** The best way from the depot has nothing unknown, only minor questions, or at least no fail. Each includes those before it. */
export const WAYS = ["clear", "minor", "no-fail"] as const;
export type Way = (typeof WAYS)[number];

/** "edge" is where the train is stopped. */
export const REACHES = [...WAYS, "edge", "beyond"] as const;
export type Reach = (typeof REACHES)[number];
