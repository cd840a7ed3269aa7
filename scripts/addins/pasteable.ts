// Teachers paste these files into the script editor, which may drop or rewrite a character that has no glyph.

/** Controls, noncharacters, invisible and combining marks, and every space but the plain one. A line feed is safe. */
const UNUSUAL = /(?![ \n])[\p{C}\p{Z}\p{M}\ufffd]/u;

export const escaped = (character: string): string =>
  character
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');

/** Takes a minified script, in which such characters stand only where an escape means the same. */
export function escapeUnusual(script: string): string {
  // A backslash is taken with what follows it, so that an escaped backslash is not mistaken for an escape.
  return script.replace(new RegExp(`\\\\\\\\|\\\\?(${UNUSUAL.source})`, 'gu'), (unit, character?: string) =>
    character === undefined ? unit : escaped(character),
  );
}

export function requirePasteable(name: string, text: string): string {
  const found = UNUSUAL.exec(text);
  if (!found) return text;
  const before = text.slice(Math.max(0, found.index - 40), found.index);
  throw new Error(`Pasting might damage ${name}: it has ${escaped(found[0])} after: ${before}`);
}
