import { useCombobox } from "downshift";
import type { ReactNode } from "react";
import { CONTROL } from "./fields";
import type { Control } from "./form-scope";

export interface Offer<Value> {
  readonly value: Value;
  readonly name: string;
  readonly detail?: string;
}

interface Props<Value> {
  readonly control: Control;
  readonly text: string;
  readonly placeholder: string;
  readonly offers: readonly Offer<Value>[];
  /** The offers are still those of the text before, so no key chooses one. */
  readonly stale?: boolean;
  /** Stands in for an empty list. */
  readonly note: string | null;
  readonly onType: (text: string) => void;
  readonly onChoose: (value: Value) => void;
}

/** A text field that offers what matches. Once something is typed, Enter and Tab take the first offer. */
export function Picker<Value>({
  control,
  text,
  placeholder,
  offers,
  stale,
  note,
  onType,
  onChoose,
}: Props<Value>): ReactNode {
  const { isOpen, highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox<Offer<Value>>({
    id: control.id,
    inputId: control.id,
    labelId: `${control.id}-label`,
    items: [...offers],
    inputValue: text,
    selectedItem: null,
    itemToString: (offer) => offer?.name ?? "",
    stateReducer(state, { type, changes }) {
      const { InputChange, InputKeyDownEnter, ItemClick } = useCombobox.stateChangeTypes;
      if (type === InputChange) return { ...changes, highlightedIndex: changes.inputValue ? 0 : -1 };
      if (!stale || type === ItemClick) return changes;
      return type === InputKeyDownEnter ? state : { ...changes, selectedItem: null };
    },
    onSelectedItemChange: ({ selectedItem }) => {
      if (selectedItem) onChoose(selectedItem.value);
    },
  });
  const showing = isOpen && (offers.length > 0 || note !== null);
  return (
    <div className="relative">
      <input
        {...getInputProps({
          ...control,
          onChange: (event) => onType(event.currentTarget.value),
          onFocus: (event) => event.currentTarget.select(),
        })}
        className={CONTROL}
        placeholder={placeholder}
        spellCheck={false}
      />
      <div className={showing ? "absolute z-30 mt-1 w-full rounded border border-rule bg-white shadow-lg" : "hidden"}>
        <ul {...getMenuProps()} className="max-h-72 overflow-y-auto">
          {showing &&
            offers.map((offer, index) => (
              <li
                key={index}
                {...getItemProps({ item: offer, index })}
                className={`cursor-pointer px-3 py-1.5 ${index === highlightedIndex ? "bg-accent-wash" : ""}`}
              >
                <span className="block truncate font-medium">{offer.name}</span>
                {offer.detail && <span className="block truncate text-xs text-muted">{offer.detail}</span>}
              </li>
            ))}
        </ul>
        {showing && offers.length === 0 && (
          <p role="status" className="px-3 py-2 text-muted">
            {note}
          </p>
        )}
      </div>
    </div>
  );
}
