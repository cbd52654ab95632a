import { PrismaPg } from "@prisma/adapter-pg";
import { schemaOf } from "./address";
import { migrateServer } from "./migrate";
import { settingsFor } from "./server";

export async function migratedAdapter(url: string): ReturnType<PrismaPg["connect"]> {
  await migrateServer(url);
  return new PrismaPg(settingsFor(url), { schema: schemaOf(url) }).connect();
}
