"use client";

import { useTranslations } from "next-intl";
import { useEffect, useState, type ComponentProps, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { Fold } from "@/components/route/fold";

/** A real route has thousands of rows, so they are made when they are asked for, or printed. */
function useDemand(atFirst: boolean): [wanted: boolean, demand: () => void] {
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    const demand = (): void => flushSync(() => setWanted(true));
    // Before the page's folds are opened for printing, so that those made here are opened too.
    window.addEventListener("beforeprint", demand, { capture: true });
    return () => window.removeEventListener("beforeprint", demand, { capture: true });
  }, []);
  return [wanted || atFirst, () => setWanted(true)];
}

export function LazyFold({ children, ...fold }: Omit<ComponentProps<typeof Fold>, "ref" | "onToggle">): ReactNode {
  const [wanted, demand] = useDemand(fold.open ?? false);
  // A fold opens without the page's script, so it may be open already when that starts.
  const catchUp = (details: HTMLDetailsElement | null): void => {
    if (details?.open) demand();
  };
  return (
    <Fold {...fold} {...(!wanted && { ref: catchUp, onToggle: demand })}>
      {wanted && children}
    </Fold>
  );
}

const AT_FIRST = 3;

interface Props<Item> {
  readonly items: readonly Item[];
  readonly className?: string;
  readonly show: (item: Item) => ReactNode;
}

/** The first few items, and the others on demand. */
export function ShortList<Item>({ items, className, show }: Props<Item>): ReactNode {
  const t = useTranslations("decisions.findings");
  const [all, demand] = useDemand(items.length <= AT_FIRST + 1);
  if (items.length === 0) return null;
  return (
    <ul className={className}>
      {(all ? items : items.slice(0, AT_FIRST)).map((item, index) => (
        <li key={index}>{show(item)}</li>
      ))}
      {!all && (
        <li className="list-none">
          <button className="link cursor-pointer py-1 text-xs" onClick={demand}>
            {t("allItems", { count: items.length })}
          </button>
        </li>
      )}
    </ul>
  );
}

const [LONGEST_UNFOLDED, OPENING] = [400, 200];

/** A vehicle's restrictions in words can fill a screen. */
export function ShortText({ text }: { readonly text: string }): ReactNode {
  const t = useTranslations("decisions.findings");
  const [all, demand] = useDemand(text.length <= LONGEST_UNFOLDED);
  if (all) return <span className="whitespace-pre-line">{text}</span>;
  return (
    <>
      {text.slice(0, OPENING).replace(/\s\S*$/, "")}…{" "}
      <button type="button" className="link cursor-pointer font-normal" onClick={demand}>
        {t("wholeText")}
      </button>
    </>
  );
}
