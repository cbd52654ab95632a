import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { address, type Cited } from "./addresses";
import { PATHS, type PageName } from "./destinations";

interface Props extends Pick<ComponentProps<"a">, "aria-current" | "className" | "children"> {
  readonly page: PageName;
  readonly asOf: Cited;
}

export function PageLink({ page, asOf, ...link }: Props): ReactNode {
  return <Link href={address(PATHS[page], { ...asOf })} prefetch={false} {...link} />;
}
