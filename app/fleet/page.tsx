import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FleetPage } from "@/components/fleet/fleet-page";
import { withFleet } from "./with-fleet";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("fleet"))("title") };
}

export default function Page(): Promise<ReactNode> {
  return withFleet("/fleet", (fleet, company) => <FleetPage {...{ fleet, company }} />);
}
