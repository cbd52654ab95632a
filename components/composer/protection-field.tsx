import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import { PROTECTION_SYSTEMS, type ProtectionSystem } from "@/lib/composition/codes";
import { focusSoon } from "./complaints";
import { Labelled, useCodeOptions } from "./fields";
import { Picker } from "./picker";

interface Props {
  readonly value: readonly ProtectionSystem[];
  readonly onChange: (systems: ProtectionSystem[]) => void;
}

const wordsOf = (text: string): string[] => text.toLowerCase().split(/[\s,-]+/);

export function ProtectionField({ value, onChange }: Props): ReactNode {
  const t = useTranslations("composer.protection");
  const local = useConventions();
  const optionsOf = useCodeOptions();
  const [typed, setTyped] = useState("");
  const offers = optionsOf("protectionSystem", PROTECTION_SYSTEMS)
    .filter(([code]) => !value.includes(code))
    .filter(([, name]) => wordsOf(typed).every((part) => wordsOf(name).some((word) => word.startsWith(part))))
    .sort(([, a], [, b]) => local.collator.compare(a, b))
    .map(([code, name]) => ({ value: code, name }));

  return (
    <Labelled field="protectionSystems" label={t("label")} hint={t("hint")} className="col-span-full">
      {(control) => (
        <div className="flex flex-wrap gap-2">
          <div className="w-full sm:w-72">
            <Picker
              control={control}
              text={typed}
              placeholder={t("placeholder")}
              offers={offers}
              note={t("nothing")}
              onType={setTyped}
              onChoose={(code) => {
                setTyped("");
                onChange([...value, code]);
              }}
            />
          </div>
          {optionsOf("protectionSystem", value).map(([code, name], index) => (
            <button
              key={index}
              type="button"
              aria-label={t("remove", { name })}
              className="button border-accent/40 bg-accent-wash after:text-muted after:content-['×'/'']"
              onClick={() => {
                onChange(value.filter((other) => other !== code));
                focusSoon(control.id);
              }}
            >
              {name}
            </button>
          ))}
        </div>
      )}
    </Labelled>
  );
}
