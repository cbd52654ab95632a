import { address, type Cited, type Query } from "@/components/ui/addresses";

const addressOf =
  (path: string) =>
  ({ date, edition }: Cited, query: Query = {}): string =>
    address(path, { ...query, date, edition });

export const installationAddress = addressOf("/installations");
export const planAddress = addressOf("/installations/planned");
export const declarationsAddress = addressOf("/declarations");
