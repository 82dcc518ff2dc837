const VOWELS = 'aàâäeéèêëiîïoôöuùûüyœæ';

/**
 * `before{letters}after phones`, tried in order at each place of a word. V is a vowel and C a consonant;
 * N says that a nasal vowel may end here, and F that the word ends, but for a plural mark.
 */
const RULES = `
  {eau|au} au; {a[iî][nm]|ei[nm]}N in; {aill|ail(?=F)} aa yy; {ay}V ai yy; {a[iîy]|e[iî](?!ll|lF)|[èêë]} ai
  {eill|eil} ai yy; {(?:eu|œu?|oeu?)(?:ill|il(?=F))} oe yy; [cg]{ueill?} oe yy; {ouill|ouil(?=F)} ou yy
  {œu|oeu|eu}[rlfvnpb] oe; {e[uû]|œu|oeu} eu; {oin}N ww in; {oy}V ww aa yy; {o[iîy]} ww aa; {ou}(?!eF)V ww
  {o[uùû]|oo} ou; {o[nm]}N on; {ô} au; {o}(?:[st]?F|sV) au; {[oö]} oo; {e}mment$ aa; ^{em}(?=m) an
  [iéy]{en}F in; [vt]i{en}[td] in; Vm{ent}F an; Cem{ent}F an; VC*(?:ai|ss|[rlzvq]|qu|ch){ent}$; {[ae][nm]}N an
  {[aàâä]} aa; {[éæœ]} ei; ^C*{es}$ ai; ^C*{e}$ ee; ^qu{e}$ ee; {e}s?$; VC+i?{er}F ei; {ez}$ ei; {et}F ai
  {e}(?:x|CF|(?![bcdfgptv][rl]|[cpt]h|gn)CC) ai; ^{e} ei; g{e}[aoâ]; V{e}; {e} ee; {[iîy][nm]}N in
  V{ill} yy; {ill} ii yy; C[rl]{i}(?!eF)V ii yy; {[iïy]}(?!eF)V yy; {[iîïy]} ii; {um}F oo mm; {u[nm]}N un
  {u}i uy; {[uùûü]} uu; {s?ch|sh} ch; {cc}[eéèiy] kk ss; {sc|c}[eéèêiîy] ss; {ç} ss; [n]{c}F; {c?qu?|ck|cc?|k} kk
  {gn} gn; {gu}[eéèêiîy] gg; {g}[eéèêiîy] jj; n{g}F; {gg?} gg; {ph|ff?} ff; {h}; {j} jj; [^sx]{t}i(?:on|el|al|eu) ss
  [cps]{t}F tt; .{[dtp]s?|[sxz]}$; V{s}V zz; {ss?} ss; ^e{x}h?V gg zz; {x} kk ss; {bb?} bb; {dd?} dd; {ll?} ll
  {mm?} mm; {nn?} nn; {pp?} pp; {rr?} rr; {tt?} tt; {v} vv; {w} ww; {zz?} zz`;

const CLASSES: Readonly<Record<string, string>> = {
  V: `[${VOWELS}]`,
  C: `[^${VOWELS}]`,
  N: `(?![${VOWELS}nmh])`,
  F: 's?$',
};

const rules = RULES.trim()
  .split(/\s*[;\n]\s*/)
  .map((rule) => {
    const [context = '', ...phones] = rule.split(' ');
    const [before, letters, after] = context
      .replace(/[VCNF]/g, (name) => CLASSES[name] ?? name)
      .split(/[{}]/);
    return { pattern: new RegExp(`(?<=${before})(?:${letters})(?=${after})`, 'y'), phones };
  });

/** The phones that French spelling suggests for a word in lower case. Foreign letters are passed over. */
export function readFrenchSpelling(word: string): string[] {
  const phones: string[] = [];
  for (let at = 0; at < word.length;) {
    const rule = rules.find(({ pattern }) => {
      pattern.lastIndex = at;
      return pattern.test(word);
    });
    phones.push(...(rule?.phones ?? []));
    at = rule ? rule.pattern.lastIndex : at + 1;
  }
  return phones;
}
