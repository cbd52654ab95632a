"use client";

import { useLocale } from "next-intl";
import { createContext, use, useMemo, type ReactNode } from "react";
import { Conventions } from "@/lib/language/conventions";
import type { Translation } from "@/lib/language/language";

const Provided = createContext<Conventions | null>(null);

interface Props {
  readonly terms: Translation["terms"];
  readonly children: ReactNode;
}

export function ConventionsProvider({ terms, children }: Props): ReactNode {
  const locale = useLocale();
  const conventions = useMemo(() => new Conventions(locale, terms), [locale, terms]);
  return <Provided value={conventions}>{children}</Provided>;
}

/** It knows the terms that go with the namespaces of the nearest `MessagesFor`. */
export function useConventions(): Conventions {
  const conventions = use(Provided);
  if (!conventions) throw new Error("The root layout provides the conventions.");
  return conventions;
}
