import { address, segment, type Query } from "@/components/ui/addresses";

export const logAddress = (query: Query = {}): string => address("/orders", query);
export const newOrderAddress = (query: Query): string => address("/orders/new", query);
export const orderAddress = (id: string): string => `/orders/${segment(id)}`;
