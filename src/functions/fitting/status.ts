import { SYMPTOMS } from '../../core/diagnostics/warnings';
import type { Failure, Warning } from '../../core/failure';
import type { AnyFit } from '../../core/fit/types';
import type { Locale } from '../../i18n/locale';
import { describeMessage } from '../../i18n/failures';
import { isHeededBy } from '../names';

/** The codes of the `status` cell, in their order. Other warnings appear in `note` alone. */
export const STATUS_CODES = [
  'no-growth',
  'outlier',
  'no-plateau',
  'weak-K',
  'above-K',
  'declining',
  'lambda-at-bound',
  'undetermined',
  'poor-fit',
  'patterned',
  'few-points',
  'skipped-rows',
  'check-arguments',
  'not-converged',
] as const;

/** The warnings that are a case of a status with another name. */
const STATUS_OF: Readonly<Partial<Record<string, (typeof STATUS_CODES)[number]>>> = {
  constant: 'no-growth',
  'outliers-left-out': 'outlier',
  'nonpositive-left-out': 'skipped-rows',
};

/** The warnings whose sentence would mislead beside another's. */
const SUPERSEDES: Readonly<Partial<Record<string, readonly string[]>>> = {
  outlier: SYMPTOMS,
  'response-falls': ['declining'],
};

/** A fit's warnings with those of its input. Logarithms that were taken for sizes spoil all the rest, so they come first. */
export function warningsOf(fit: AnyFit, input: readonly Warning[]): Warning[] {
  const isHeading = ({ code }: Warning): boolean => code === 'log-heading';
  return [
    ...input.filter((warning) => isHeading(warning) && !isHeededBy(fit.method, warning)),
    ...fit.warnings,
    ...input.filter((warning) => !isHeading(warning)),
  ];
}

export function statusOf(warnings: readonly Warning[]): string {
  let status = '';
  for (const code of STATUS_CODES) {
    if (warnings.some((warning) => (STATUS_OF[warning.code] ?? warning.code) === code)) status += ` ${code}`;
  }
  return status.slice(1) || 'ok';
}

export function noteOf(warnings: readonly Warning[], locale: Locale): string {
  const unsaid = warnings.flatMap(({ code }) => SUPERSEDES[code] ?? []);
  const said = warnings.filter(({ code }) => !unsaid.includes(code));
  return said.map((warning) => describeMessage(warning, locale)).join(' ');
}

/** The status of a row that has no result: a code to filter by, then the reason in words. */
export function failedStatus(failure: Failure, locale: Locale): string {
  return `${failure.code}: ${describeMessage(failure, locale)}`;
}
