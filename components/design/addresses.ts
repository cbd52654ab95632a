import { address, type Cited, type Query } from "@/components/ui/addresses";

export const designAddress = ({ date, edition }: Cited, query: Query = {}): string =>
  address("/design", { ...query, date, edition });
