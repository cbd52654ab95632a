import type { ParameterKey } from "../../catalogue/catalogue";
import type { TrackBlocks } from "../../network/blocks";
import type { Values } from "../../network/values";

/** Metres of line, metres of track, or a number of platform edges or tunnels. */
export type Unit = "line" | "track" | "platform" | "tunnel";

/** Where an indicator's parameters stand: in one block of a section's track, on a platform or on a tunnel. */
export type Source = keyof TrackBlocks<unknown> | "platform" | "tunnel";

/** Every indicator has these classes. None of them is ever merged with a "no". */
export const GAP_CLASSES = ["disputed", "no-data", "not-applicable"] as const;
export type GapClass = (typeof GAP_CLASSES)[number];

export interface Reading<Class extends string> {
  readonly source: Source;
  /** The parameters that it is about. `read` sees no others, except `alsoReads`. */
  readonly keys: readonly ParameterKey[];
  readonly alsoReads?: readonly ParameterKey[];
  /** Undefined where there is no usable value. */
  readonly read: (values: Values) => Class | undefined;
  /** A label that contradicts its code is otherwise a class of its own. */
  readonly codeDecides?: true;
  /** The class of a whole whose parts fall into several of these. */
  readonly mixed?: { readonly among: readonly Class[]; readonly gives: Class | GapClass };
}

/**
 * An indicator puts each section, platform or tunnel into exactly one class, so its shares add up to the whole.
 * Its name and definition are the messages `indicators.list.ID`.
 */
export interface Declaration<Id extends string, Class extends string> {
  readonly id: Id;
  readonly unit: Unit;
  /** The classes that make its headline figure, the best first. */
  readonly yes: readonly Class[];
  /** A value is stated, but it does not answer the question. */
  readonly open?: readonly Class[];
  readonly no: readonly Class[];
  readonly by: Reading<NoInfer<Class>> | { readonly trackCount: (tracks: number) => NoInfer<Class> | undefined };
}

export const indicator = <const Id extends string, const Class extends string>(
  declaration: Declaration<Id, Class>,
): Declaration<Id, Class> => declaration;
