"use client";

import { useCombobox } from "downshift";
import { useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import type { Place } from "@/lib/retrieval/places";
import { usePlaces } from "./use-places";

interface Props {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly placeholder?: string;
  /** The name of the place that is chosen now. It shows whenever the user is not typing. */
  readonly chosen?: string;
  readonly autoFocus?: boolean;
  readonly onChoose: (place: Place) => void;
}

/** The one place search of the portal. */
export function PlaceSearch({ label, hideLabel, placeholder, chosen = "", autoFocus, onChoose }: Props): ReactNode {
  const local = useConventions();
  const t = useTranslations("shell.search");
  const [typed, setTyped] = useState<string | null>(null);
  const { status, items: places } = usePlaces(typed ?? "");
  const { isOpen, highlightedIndex, getLabelProps, getInputProps, getMenuProps, getItemProps } = useCombobox<Place>({
    id: useId(),
    items: [...places],
    inputValue: typed ?? chosen,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: (place) => place?.name ?? "",
    onIsOpenChange: ({ isOpen: open }) => {
      if (!open) setTyped(null);
    },
    onSelectedItemChange: ({ selectedItem }) => {
      if (selectedItem) onChoose(selectedItem);
    },
  });
  const showing = isOpen && Boolean(typed?.trim());
  const note = status === "done" ? t("nothing", { text: typed ?? "" }) : t(status);

  return (
    <div className="relative">
      <label {...getLabelProps()} className={hideLabel ? "sr-only" : "mb-1 block font-medium"}>
        {label}
      </label>
      <input
        {...getInputProps({
          onChange: (event) => setTyped(event.currentTarget.value),
          onFocus: (event) => event.currentTarget.select(),
          // Enter must not choose from the list of the text before.
          onKeyDown: (event) =>
            Object.assign(event.nativeEvent, {
              preventDownshiftDefault: event.key === "Enter" && status === "searching",
            }),
        })}
        className="field"
        placeholder={placeholder ?? t("placeholder")}
        autoFocus={autoFocus}
        spellCheck={false}
      />
      <div
        className={
          showing
            ? "absolute z-[1100] mt-1 w-full min-w-64 overflow-hidden rounded border border-rule bg-white shadow-lg"
            : "hidden"
        }
      >
        <ul {...getMenuProps()}>
          {showing &&
            places.map((place, index) => (
              <li
                key={place.id}
                {...getItemProps({ item: place, index })}
                className={`cursor-pointer px-3 py-1.5 ${index === highlightedIndex ? "bg-accent-wash" : ""}`}
              >
                <span className="block truncate font-medium">{place.name}</span>
                <span className="block truncate text-xs text-muted">
                  {[place.states.join(" / "), place.type && local.term(place.type), place.id]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
              </li>
            ))}
        </ul>
        {showing && places.length === 0 && (
          <p role="status" className="px-3 py-2 text-muted">
            {note}
          </p>
        )}
      </div>
    </div>
  );
}
