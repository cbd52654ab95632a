import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import { locationCodeOf, type SectionEnd } from "@/lib/composition/message";
import { NO_PLACE, placeName } from "@/lib/operations/composer/form";
import { Labelled, type Labelling } from "./fields";
import { Picker, type Offer } from "./picker";
import { useLocations } from "./use-locations";

interface Props extends Labelling {
  readonly day: string;
  readonly value: SectionEnd;
  readonly onChange: (place: SectionEnd) => void;
}

function placeWithCode(text: string): SectionEnd | undefined {
  const [, country, number] = /^([A-Z]{2})[\s-]?0*([1-9]\d{0,4})$/.exec(text.trim().toUpperCase()) ?? [];
  return country && number ? { country, primaryCode: number.padStart(5, "0") } : undefined;
}

/** A typed code counts as it stands, since the register may not have it. A typed name counts once it is chosen. */
export function PlaceField({ day, value, onChange, ...labelling }: Props): ReactNode {
  const t = useTranslations("composer.place");
  const search = useTranslations("shell.search");
  const local = useConventions();
  const [typed, setTyped] = useState<string | null>(null);
  const { status, items: locations } = useLocations(typed ?? "", day);
  const described = (place: SectionEnd): string =>
    t("code", { state: local.state(place.country), code: locationCodeOf(place) });

  const found = locations.map(({ name, country, code }): Offer<SectionEnd> => {
    const place = { country, primaryCode: code, name: placeName(name) };
    return { value: place, name, detail: described(place) };
  });
  const coded = placeWithCode(typed ?? "");
  const known = coded && found.filter((offer) => locationCodeOf(offer.value) === locationCodeOf(coded));
  const unlisted =
    coded && status === "done" ? [{ value: coded, name: locationCodeOf(coded), detail: t("unlisted") }] : [];

  return (
    <Labelled {...labelling} hint={value.primaryCode && described(value)}>
      {(control) => (
        <Picker
          control={control}
          text={typed ?? value.name ?? locationCodeOf(value)}
          placeholder={t("placeholder")}
          offers={known?.length === 0 ? unlisted : (known ?? found)}
          stale={status === "searching"}
          note={!typed?.trim() ? null : status === "done" ? t("nothing") : search(status)}
          onType={(text) => {
            setTyped(text);
            onChange(placeWithCode(text) ?? NO_PLACE);
          }}
          onChoose={(place) => {
            setTyped(null);
            onChange(place);
          }}
        />
      )}
    </Labelled>
  );
}
