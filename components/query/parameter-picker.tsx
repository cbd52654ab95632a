import { useCombobox } from "downshift";
import { useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import { usePayload } from "@/components/map/use-payload";
import { address } from "@/components/ui/addresses";
import type { ElementKind } from "@/lib/catalogue/element-kinds";
import type { Offer } from "@/lib/retrieval/search/offers";

interface Props {
  readonly label: string;
  /** The label stands in the field, not above it. */
  readonly quiet?: boolean;
  readonly kind: ElementKind;
  readonly onChoose: (offer: Offer) => void;
}

async function loadOffers(url: string): Promise<Offer[]> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return ((await response.json()) as { items: Offer[] }).items;
}

/** Finds a parameter by its name, its number, its XML ID or one of its values. */
export function ParameterPicker({ label, quiet, kind, onChoose }: Props): ReactNode {
  const t = useTranslations("search.builder");
  const [typed, setTyped] = useState("");
  const [isOpen, setOpen] = useState(false);
  const url = address("/api/v1/search/parameters", { element: kind, q: typed.trim() });
  const { status, payload } = usePayload(isOpen ? url : null, kind, loadOffers);
  const offers = payload ?? [];
  const { highlightedIndex, getLabelProps, getInputProps, getMenuProps, getItemProps } = useCombobox<Offer>({
    id: useId(),
    items: offers,
    isOpen,
    inputValue: typed,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: (offer) => offer?.name ?? "",
    // Leaving the field chooses nothing.
    stateReducer: (state, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? { ...changes, selectedItem: state.selectedItem } : changes,
    onIsOpenChange: ({ isOpen: open }) => {
      setOpen(open);
      if (!open) setTyped("");
    },
    onSelectedItemChange: ({ selectedItem }) => {
      if (selectedItem) onChoose(selectedItem);
    },
  });
  const note = status === "done" ? t("noParameter", { text: typed }) : t(status === "failed" ? "failed" : "finding");

  return (
    <div className="relative">
      <label {...getLabelProps()} className={quiet ? "sr-only" : "mb-1 block font-medium"}>
        {label}
      </label>
      <input
        {...getInputProps({
          onChange: (event) => setTyped(event.currentTarget.value),
          // Enter must not choose from the list of the text before.
          onKeyDown: (event) =>
            Object.assign(event.nativeEvent, {
              preventDownshiftDefault: event.key === "Enter" && status === "loading",
            }),
        })}
        className="field"
        placeholder={quiet ? label : t("placeholder")}
        maxLength={100}
        spellCheck={false}
      />
      <div
        className={
          isOpen ? "absolute z-20 mt-1 w-full overflow-hidden rounded border border-rule bg-white shadow-lg" : "hidden"
        }
      >
        <ul {...getMenuProps()} className="max-h-80 overflow-y-auto">
          {isOpen &&
            offers.map((offer, index) => (
              <li
                key={offer.id}
                {...getItemProps({ item: offer, index })}
                className={`cursor-pointer px-3 py-1.5 ${index === highlightedIndex ? "bg-accent-wash" : ""}`}
              >
                <span className="block font-medium">{offer.name}</span>{" "}
                <span className="block text-xs text-muted">{offer.detail}</span>
              </li>
            ))}
        </ul>
        {isOpen && offers.length === 0 && (
          <p role="status" className="px-3 py-2 text-muted">
            {note}
          </p>
        )}
      </div>
    </div>
  );
}
