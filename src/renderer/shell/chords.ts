const IS_MAC = /Mac/.test(globalThis.navigator?.platform ?? '');
const MODIFIER_KEYS = new Set(['Control', 'Shift', 'Alt', 'Meta', 'AltGraph', 'CapsLock', 'Dead', 'Process']);

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/**
 * The chord of a key press, such as `Mod+Shift+Z`, or undefined for a modifier alone.
 * Shift is not part of a symbol or digit, as layouts differ in which need it. On a layout without Latin letters,
 * a letter key counts as the one in its place on a US keyboard.
 */
export function chordOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string | undefined {
  if (!key || MODIFIER_KEYS.has(key)) return undefined;
  const hasMod = IS_MAC ? metaKey : ctrlKey;
  const letterInPlace = /^[ -~]$/.test(key) ? undefined : /^Key(.)$/.exec(code)?.[1];
  const digitInPlace = hasMod || altKey ? /^Digit(.)$/.exec(code)?.[1] : undefined;
  const name =
    letterInPlace ?? digitInPlace ?? (key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key);
  const hasShift = shiftKey && /^([A-Z]|..+)$/.test(name);
  const other = IS_MAC ? ctrlKey && 'Ctrl' : metaKey && 'Meta';
  return [hasMod && 'Mod', other, altKey && 'Alt', hasShift && 'Shift', name].filter(Boolean).join('+');
}

export function writesCharacter(chord: string): boolean {
  return /^(Shift\+)?(.|Space)$/.test(chord);
}

const KEY_LABELS: Readonly<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
  ...(IS_MAC ? { Mod: '⌘', Alt: '⌥', Shift: '⇧', Ctrl: '⌃' } : { Mod: 'Ctrl' }),
};

export function chordLabel(chord: string): string {
  return chord
    .split(/\+(?=.)/)
    .map((name) => KEY_LABELS[name] ?? name)
    .join(IS_MAC ? '' : '+');
}
