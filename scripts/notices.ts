import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

interface PackageJson {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

function bundledPackages({ outputs }: Metafile): string[] {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => PACKAGE_FOLDER.exec(path)?.[0] ?? []);
}

interface Notice {
  /** The package's name and copyright. */
  readonly heading: string;
  /** The rest of an MIT or ISC licence; empty for any other, which stands whole in the heading. */
  readonly terms: string;
}

function noticeOf(folder: string): Notice {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as PackageJson;
  const texts = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  const whole = [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts.map(read)].join('\n\n');
  const start = whole.search(/^Permission (is hereby granted|to use)/m);
  if (start < 0) return { heading: whole, terms: '' };
  return { heading: whole.slice(0, start).trimEnd(), terms: whole.slice(start) };
}

/** Popfit's licence, then that of each package with code in the bundles. Terms that several share stand once, after them. */
export function licenceNotices(...metafiles: readonly Metafile[]): string {
  const folders = [...new Set(metafiles.flatMap(bundledPackages))].sort();
  const byTerms = new Map<string, Notice[]>();
  for (const notice of ['.', ...folders].map(noticeOf)) {
    const words = (notice.terms || notice.heading).replace(/\s+/g, ' ');
    byTerms.set(words, [...(byTerms.get(words) ?? []), notice]);
  }
  const sections = [...byTerms.values()].map((alike) =>
    [...alike.map(({ heading }) => heading), alike[0].terms].join('\n\n').trimEnd(),
  );
  return `${sections.join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
