/** What the cab displays. These are not translated: a display speaks its own language, whatever the reader's. */

export interface TextMessage {
  /** As the ETCS display shows it. */
  readonly en: string;
  /** As the German edition of Appendix A quotes it. */
  readonly de: string;
  /** The English is rendered from the German, so a display may word it otherwise. */
  readonly englishUnconfirmed?: true;
}

const MESSAGES = {
  "radio-registration-failed": {
    en: "Radio network registration failed",
    de: "Registrierung im Funknetz fehlgeschlagen",
  },
  "sh-refused": { en: "SH refused", de: "SH verweigert" },
  "sh-request-failed": { en: "SH request failed", de: "SH-Anforderung fehlgeschlagen" },
  "train-data-changed": { en: "Train data changed", de: "Zugdaten geändert" },
  "entering-fs": { en: "Entering FS", de: "Eintritt in FS" },
  "entering-os": { en: "Entering OS", de: "Eintritt in OS" },
  "no-track-conditions": {
    en: "No track conditions will be received",
    de: "Es werden keine Streckenbedingungen empfangen",
    englishUnconfirmed: true,
  },
  "emergency-stop": { en: "Emergency stop", de: "Nothalt" },
  "rv-distance-exceeded": { en: "RV distance exceeded", de: "RV-Entfernung überschritten" },
  "runaway-movement": { en: "Runaway movement", de: "Führerlose Fahrt" },
  "train-rejected": { en: "Train is rejected", de: "Zug wird zurückgewiesen" },
  "communication-error": { en: "Communication error", de: "Kommunikationsfehler" },
  "trackside-malfunction": { en: "Trackside malfunction", de: "Streckenseitige Störung" },
  "trackside-not-compatible": { en: "Trackside not compatible", de: "Streckenseite nicht kompatibel" },
  "crossing-not-protected": { en: "Level crossing not protected", de: "Bahnübergang nicht geschützt" },
  "balise-read-error": { en: "Balise read error", de: "Balisen-Lesefehler" },
  "ntc-failed": { en: "[name of NTC] failed", de: "[Name des NTC] ausgefallen" },
  "self-test-failed": { en: "Self test failed", de: "Selbsttest fehlgeschlagen", englishUnconfirmed: true },
  "no-network": { en: "No network", de: "Kein Netz", englishUnconfirmed: true },
  "number-not-available": { en: "Number not available", de: "Nummer nicht verfügbar", englishUnconfirmed: true },
  "number-already-used": { en: "Number already used", de: "Nummer wird bereits verwendet", englishUnconfirmed: true },
} as const satisfies Record<string, TextMessage>;

export type TextMessageId = keyof typeof MESSAGES;

export const TEXT_MESSAGES: Readonly<Record<TextMessageId, TextMessage>> = MESSAGES;

export const TEXT_MESSAGE_IDS = Object.keys(MESSAGES).filter((id): id is TextMessageId => id in MESSAGES);
