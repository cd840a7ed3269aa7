// V8 holds a source in one byte a character only if all of it is Latin-1, and then reads it about a fifth faster.
import { escaped } from './pasteable';

const BEYOND = /[\u0100-\uffff]/g;

const SPELLINGS: Readonly<Record<string, string>> = { λ: 'lambda', '…': '...', '’': "'", '−': '-' };

/** Takes a minified script, in which such characters stand only where an escape means the same. */
export function latin1Script(script: string): string {
  return script.replace(BEYOND, escaped);
}

/** For a comment, which is shown as it stands. */
export function latin1Text(text: string): string {
  return text.replace(BEYOND, (character) => SPELLINGS[character] ?? character);
}
