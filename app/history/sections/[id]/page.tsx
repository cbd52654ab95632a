import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { PageProps } from "@/components/elements/view-request";
import { timelineMetadata, timelinePage } from "../../timeline-route";

export const generateMetadata = (props: PageProps<"id">): Promise<Metadata> => timelineMetadata("section", props);

export default function Page(props: PageProps<"id">): Promise<ReactNode> {
  return timelinePage("section", props);
}
