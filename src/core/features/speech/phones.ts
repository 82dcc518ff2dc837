/** The languages that have an acoustic model. */
export const SPEECH_LANGUAGES = ['en', 'fr'] as const;
export type SpeechLanguage = (typeof SPEECH_LANGUAGES)[number];

/** One way to say a word, in the phones of a model. */
export type Pronunciation = readonly string[];

/** Reads `AA=ɑ,ɒ AE=æ` as pairs of a model phone and an IPA symbol. A `+` joins two phones. */
function pairs(table: string): [phones: string[], ipa: string][] {
  return table.split(/\s+/).flatMap((entry) => {
    const [phones = '', symbols = ''] = entry.split('=');
    return symbols.split(',').map((ipa): [string[], string] => [phones.split('+'), ipa.normalize('NFD')]);
  });
}

/** Each phone with its own IPA symbol first, then the foreign sounds that it stands in for. */
const SOUNDS = {
  en: pairs(`AA=ɑ,a,ɒ AE=æ AH=ʌ,ə,ɐ,ɤ,ɘ AO=ɔ AW=aʊ AY=aɪ B=b,ɓ CH=tʃ,ʧ,tɕ D=d,ɖ,ɗ,ɟ DH=ð EH=ɛ,e
    ER=ɝ,ɚ,ɜ,ø,œ EY=eɪ F=f,ɸ G=ɡ,g,ɣ,ɢ HH=h,x,χ,ħ,ɦ,ç IH=ɪ,ɨ,ʏ IY=i JH=dʒ,ʤ,dʑ K=k,q,c L=l,ɫ,ɭ,ɬ M=m,ɱ
    N=n,ɳ NG=ŋ,ɴ OW=oʊ,o,əʊ OY=ɔɪ P=p R=ɹ,r,ɾ,ʁ,ʀ,ɻ,ɽ S=s SH=ʃ,ʂ,ɕ T=t,ʈ TH=θ UH=ʊ,ɵ UW=u,y,ʉ,ɯ V=v,β,ʋ
    W=w,ɥ,ʍ Y=j,ʝ,ʎ Z=z ZH=ʒ,ʐ,ʑ N+Y=ɲ`),
  fr: pairs(`aa=a,ɑ,æ,ɐ,ʌ ai=ɛ an=ɑ̃,ã au=o bb=b,β,ɓ ch=ʃ,ʂ,ɕ,ç dd=d,ð,ɖ,ɗ,ɟ ee=ə,ɤ,ɘ ei=e eu=ø,ɵ ff=f,ɸ
    gg=ɡ,g,ɣ,ɢ gn=ɲ ii=i,ɪ,ɨ in=ɛ̃,ẽ jj=ʒ,ʐ,ʑ kk=k,q,c ll=l,ɫ,ɭ,ɬ mm=m,ɱ nn=n,ɳ oe=œ,ɜ,ɝ,ɚ on=ɔ̃,õ oo=ɔ,ɒ
    ou=u,ʊ,ɯ pp=p rr=ʁ,r,ɾ,ʀ,ɹ,x,χ,ɻ,ɽ ss=s,θ tt=t,ʈ un=œ̃ uu=y,ʏ,ʉ uy=ɥ vv=v,ʋ ww=w,ʍ yy=j,ʝ,ʎ zz=z
    nn+gg=ŋ,ɴ`),
};

/** Stress, length, tone, ties, diacritics and glottal sounds: what no model tells apart. */
const UNHEARD = /^[\s\p{M}\p{Lm}\p{Sk}.'/[\]‿ʔʕhɦħ-]/u;

export function isSpeechLanguage(code: string): code is SpeechLanguage {
  return SPEECH_LANGUAGES.some((language) => language === code);
}

/** The phones of a language's model, without silence and noise. */
export function phonesOf(language: SpeechLanguage): string[] {
  return [...new Set(SOUNDS[language].flatMap(([phones]) => phones))];
}

/** The nearest phones of a model, and the symbols for which it has none. */
export function phonesOfIpa(ipa: string, language: SpeechLanguage): { phones: string[]; unknown: string[] } {
  const longestFirst = SOUNDS[language].toSorted((a, b) => b[1].length - a[1].length);
  const phones: string[] = [];
  const unknown: string[] = [];
  let rest = ipa.normalize('NFD').replace(/[\u0361\u035c]/g, '');
  while (rest !== '') {
    const sound = longestFirst.find(([, symbol]) => rest.startsWith(symbol));
    const [symbol = ''] = sound ? [sound[1]] : rest;
    if (sound) phones.push(...sound[0]);
    else if (!UNHEARD.test(symbol)) unknown.push(symbol);
    rest = rest.slice(symbol.length);
  }
  return { phones, unknown };
}

/** Reads what a user typed: the model's phones between spaces (ARPAbet may have stress digits), or else IPA. */
export function readPronunciation(text: string, language: SpeechLanguage): ReturnType<typeof phonesOfIpa> {
  const known = phonesOf(language);
  const parts = text.split(/\s+/).filter((part) => part !== '');
  const phones = parts.map((part) => part.replace(/[012]$/, ''));
  const unknown = parts.filter((_, place) => !known.includes(phones[place] ?? ''));
  return unknown.length === 0 || /[A-Z]/.test(text) ? { phones, unknown } : phonesOfIpa(text, language);
}
