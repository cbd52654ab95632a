import type { ReactNode } from "react";
import { titled, type EditPageProps } from "../../at-desk";
import { elementRoute } from "../../element-route";

export const generateMetadata = titled("page.title");

export default function Page(props: EditPageProps<"element">): Promise<ReactNode> {
  return elementRoute("section", props);
}
