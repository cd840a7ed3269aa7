import type { AnyModelName } from '../models/list';
import type { Observation } from '../series';

/** What the data do that a richer model can follow. */
export type Feature = 'slowing' | 'bend' | 'baseline' | 'fast-start';

/** A warning's `next` is the change of options that would mend the fit. */
export type Diagnosis =
  | { code: 'no-growth' }
  | { code: 'outlier'; points: readonly Observation[]; next?: { method: 'robust' } }
  | { code: 'outliers-left-out'; points: readonly Observation[] }
  | { code: 'patterned'; cause: Feature; next: { model: AnyModelName } }
  | { code: 'patterned'; cause: 'running-totals'; next: { method: 'cumulative' } }
  | { code: 'patterned'; cause: 'streaks'; next?: undefined };

/** Warnings that a slip or a wrong model brings about. Their advice would contradict that of the one which names the cause. */
export const SYMPTOMS: readonly string[] = ['no-plateau', 'weak-K', 'lambda-at-bound'];
