import { createTranslator } from "use-intl/core";
import type { ComposedTrain } from "../compatibility/composed-train";
import { LOCALE, messages } from "./messages";
import { trainParts, type TrainRow } from "./train-parts";
import { TrainPhrases } from "./train-phrases";

export const trainPhrases = new TrainPhrases(
  createTranslator({ locale: LOCALE, messages, namespace: "train" }),
  LOCALE,
);

/** Every stated value, for a report. In a composed train each part begins with a heading row, which has no value. */
export const trainRows = (train: ComposedTrain): (TrainRow & { readonly heading?: true })[] =>
  trainParts(trainPhrases, train).flatMap(({ title, rows }) =>
    title === null ? rows : [{ label: title, value: "", heading: true }, ...rows],
  );
