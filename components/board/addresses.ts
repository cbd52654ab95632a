import { address, segment } from "@/components/ui/addresses";

export interface BoardView {
  readonly day?: string;
  readonly verdict?: string;
  readonly q?: string;
  readonly cursor?: number;
}

export const boardAddress = (view: BoardView = {}): string => address("/trains", { ...view });

export const trainAddress = (id: string): string => `/trains/${segment(id)}`;
