export const LANGUAGES = ['en', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A sentence for people, in every language that Belfry speaks. */
export type Text = Record<Language, string>;

export const text = (en: string, de: string): Text => ({ en, de });

/** A name, or whatever else reads the same in every language. */
export const asIs = (words: string): Text => text(words, words);

/** Builds a text from parts that are texts themselves. */
export const inEachLanguage = (say: (language: Language) => string): Text => text(say('en'), say('de'));

export const joinTexts = (texts: readonly Text[], separator = ' '): Text =>
  inEachLanguage((language) => texts.map((each) => each[language]).join(separator));

/** "1 gap", "3 gaps". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

/** Joins names, cutting a long list short. */
export const listed = (names: readonly string[], most = 4): string =>
  names.length > most ? `${names.slice(0, most).join(', ')} +${names.length - most}` : names.join(', ');
