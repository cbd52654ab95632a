"use client";

import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { signInAddress } from "./addresses";

export function SignInLink({ label }: { readonly label: string }): ReactNode {
  const [path, query] = [usePathname(), useSearchParams().toString()];
  const here = query ? `${path}?${query}` : path;
  // From the bare map, each role is better served by its own start page.
  const worthReturning = here !== "/" && !/^\/(sign-in|invitation)\b/.test(path);
  return (
    <a href={worthReturning ? signInAddress(here) : "/sign-in"} className="link py-2 font-medium whitespace-nowrap">
      {label}
    </a>
  );
}

async function signOut(): Promise<void> {
  await fetch("/api/auth/sign-out", { method: "POST", body: "{}" });
  window.location.assign("/sign-in");
}

export function SignOutButton({ label, className }: { readonly label: string; readonly className: string }): ReactNode {
  return (
    <button type="button" className={className} onClick={() => void signOut()}>
      {label}
    </button>
  );
}
