// How the layouts of elements.ts are declared.

/** "bit" is a boolean written as 0 or 1. "ordinal" is a code that the schema types as a number. */
export type ValueType = "text" | "code" | "ordinal" | "whole" | "decimal" | "flag" | "bit" | "time" | "day";

interface Named {
  readonly name: string;
  /** What other versions call it. The first name that a message has counts. */
  readonly aliases?: readonly string[];
  readonly repeats?: boolean;
}

export interface Leaf extends Named {
  /** Its place in the JSON, from the nearest group that has a field. */
  readonly field: string;
  readonly type: ValueType;
  /** Of a code with leading zeros. */
  readonly digits?: number;
}

/** Without a field it only wraps its parts, and they are found in any nesting. */
export interface Group extends Named {
  readonly field?: string;
  readonly parts: readonly Part[];
  /** The schema wants it even when it is empty. */
  readonly always?: boolean;
}

export type Part = Leaf | Group;

export const isGroup = (part: Part): part is Group => "parts" in part;

export const leaf = (name: string, field: string, type: ValueType, more: Partial<Leaf> = {}): Leaf => ({
  name,
  field,
  type,
  ...more,
});

export const digits = (name: string, field: string, count: number, more: Partial<Leaf> = {}): Leaf =>
  leaf(name, field, "code", { digits: count, ...more });

export const group = (name: string, parts: readonly Part[], more: Partial<Group> = {}): Group => ({
  name,
  parts,
  ...more,
});

export const list = (name: string, field: string, parts: readonly Part[], more: Partial<Group> = {}): Group =>
  group(name, parts, { field, repeats: true, ...more });
