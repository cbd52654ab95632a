/** A document to be read and signed, already in words. It is set as a PDF, and shown as a page. */
import type { Tone } from "../report/tones";

export interface PathShape {
  readonly kind: "path";
  /** As in SVG. */
  readonly path: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly [line: number, gap: number];
}

/** Set on a white halo, from one end of its baseline. */
export interface TextShape {
  readonly kind: "text";
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly bold: boolean;
  readonly anchor: "start" | "end";
}

export type Shape = PathShape | TextShape;

/** In points, from the top left. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export interface Column {
  readonly name: string;
  /** Its part of the table's width. */
  readonly share: number;
  readonly figures?: boolean;
}

export interface Line {
  readonly text: string;
  readonly minor?: boolean;
}

export type Block =
  | { readonly kind: "heading"; readonly text: string }
  | ({ readonly kind: "paragraph" } & Line)
  | { readonly kind: "verdict"; readonly tone: Tone; readonly text: string }
  | {
      readonly kind: "facts";
      readonly rows: readonly (readonly [label: string, value: string])[];
      /** Short ones stand two to a line on paper. */
      readonly paired?: boolean;
    }
  | {
      readonly kind: "table";
      readonly name: string;
      readonly columns: readonly Column[];
      readonly rows: readonly (readonly string[])[];
    }
  | {
      readonly kind: "entry";
      readonly tone: Tone;
      readonly title: string;
      readonly aside: string;
      readonly lines: readonly Line[];
    }
  | { readonly kind: "drawing"; readonly description: string; readonly drawing: Drawing }
  | {
      readonly kind: "signature";
      readonly heading: string;
      readonly statement: string;
      readonly fields: readonly string[];
    };

export interface Document {
  readonly title: string;
  readonly subtitle: string;
  /** Stands at the head of every page. */
  readonly warning: string | null;
  readonly footer: string;
  readonly created: Date;
  readonly blocks: readonly Block[];
}

/** A4 less its margins, in points. */
export const TEXT_WIDTH = 499;

export const [INK, MUTED, RULE, WASH] = ["#17212b", "#55626f", "#d9dee3", "#f4f6f8"];
