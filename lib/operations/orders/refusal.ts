export type OrderFault =
  | { readonly cause: "noLog" | "whichLog" | "otherLog" | "unknownOrder" }
  | { readonly cause: "unknownPoint"; readonly point: string }
  | { readonly cause: "unknownNumber"; readonly number: number }
  | { readonly cause: "notStandstill"; readonly number: number; readonly type: string }
  | { readonly cause: "otherTrain"; readonly number: number; readonly held: string; readonly train: string }
  | { readonly cause: "alreadyRevoked"; readonly number: number; readonly by: number }
  | { readonly cause: "beforeStandstill"; readonly number: number; readonly day: string; readonly time: string };

export class OrderRefusal extends Error {
  override readonly name = "OrderRefusal";

  constructor(
    readonly field: string,
    readonly fault: OrderFault,
  ) {
    super(`${field}: ${fault.cause}`);
  }
}

/** By name, because Next loads this module once for pages and once for route handlers. */
export const isOrderRefusal = (error: unknown): error is OrderRefusal =>
  error instanceof Error && error.name === "OrderRefusal";
