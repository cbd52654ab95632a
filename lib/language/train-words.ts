import { createTranslator } from "use-intl/core";
import type { ComposedTrain } from "../compatibility/composed-train";
import { perLanguage } from "./language";
import { conventions } from "./local";
import { trainParts, type TrainRow } from "./train-parts";
import { TrainPhrases } from "./train-phrases";

export const trainPhrases = perLanguage(
  ({ locale, messages }) => new TrainPhrases(createTranslator({ locale, messages, namespace: "train" }), conventions()),
);

/** Every stated value, for a report. In a composed train each part begins with a heading row, which has no value. */
export const trainRows = (train: ComposedTrain): (TrainRow & { readonly heading?: true })[] =>
  trainParts(trainPhrases(), train).flatMap(({ title, rows }) =>
    title === null ? rows : [{ label: title, value: "", heading: true }, ...rows],
  );
