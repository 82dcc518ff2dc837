import i18next, { type Resource } from 'i18next';
import { initReactI18next } from 'react-i18next';
import { fillTemplate, type Message } from '#core/common';

export const LANGUAGES = ['en', 'fr'] as const;

/** FOLDER/locales/en.json is the namespace FOLDER in English. */
const DICTIONARIES = import.meta.glob<object>('./**/locales/{en,fr}.json', {
  eager: true,
  import: 'default',
  base: '../',
});
/** The messages of core and main in French, keyed by their English templates. */
const FRENCH_MESSAGES = new Map(
  Object.values(
    import.meta.glob<Record<string, string>>('../**/locales/messages.fr.json', {
      eager: true,
      import: 'default',
    }),
  ).flatMap((dictionary) => Object.entries(dictionary)),
);

const resources: Resource = {};
for (const [path, dictionary] of Object.entries(DICTIONARIES)) {
  const [, namespace = '', language = ''] = /(\w[\w-]*)\/locales\/(\w+)\.json$/.exec(path) ?? [];
  (resources[language] ??= {})[namespace] = dictionary;
}

void i18next.use(initReactI18next).init({
  resources,
  lng: 'en',
  fallbackLng: 'en',
  initAsync: false,
  // React escapes what it shows.
  interpolation: { escapeValue: false },
});

/** For text outside components, by `namespace:key`. Components use `useTranslation`, so as to follow the language. */
export function t(key: string, values: Readonly<Record<string, unknown>> = {}): string {
  return i18next.t(key, { replace: values, count: values.count as number | undefined });
}

/** A message of core or main in the user's language, or else in English. */
export function translate({ template, values, text }: Message): string {
  const translated = i18next.language === 'fr' ? FRENCH_MESSAGES.get(template) : undefined;
  return translated === undefined ? text : fillTemplate(translated, values);
}

export function setLanguage(choice: 'system' | (typeof LANGUAGES)[number]): void {
  const wanted = choice === 'system' ? navigator.languages.map((tag) => tag.slice(0, 2)) : [choice];
  const language = wanted.find((code) => LANGUAGES.some((known) => known === code)) ?? 'en';
  document.documentElement.lang = language;
  void i18next.changeLanguage(language);
}
