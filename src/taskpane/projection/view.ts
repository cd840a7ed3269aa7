import type { Outlook } from '../../core/forecast/outlook';
import type { Forecaster, ForecastModel } from '../../core/forecast/types';
import { largest } from '../../core/numerics/vectors';
import type { Series } from '../../core/series';
import { PALETTE } from '../../workbook/plan/styles';
import { domainOf } from '../chart/domain';
import { type Look, modelLook } from '../chart/look';
import type { LabelledSeries } from '../state/context';
import { dataView, type View } from '../wizard/view';

/** The forecast on show, which every section of the projection speaks of. */
export interface Shown {
  readonly data: LabelledSeries;
  readonly outlook: Outlook;
  readonly model: ForecastModel;
  readonly forecastAt: Forecaster;
  readonly target: number;
}

const OWN_LOOKS: Readonly<Partial<Record<ForecastModel, Look>>> = {
  auto: { color: PALETTE.black, width: 3 },
  arithmetic: { color: PALETTE.orange, dash: 'dashed', width: 1.25 },
  geometric: { color: PALETTE.grey, width: 1.25 },
  'decreasing-rate': { color: PALETTE.orange, dash: 'dash-dot', width: 1.25 },
  'no-change': { color: PALETTE.sky, dash: 'dash-dot', width: 1.25 },
};

export function forecastLook(model: ForecastModel): Look {
  return OWN_LOOKS[model] ?? modelLook(model);
}

/** How many times the height of what must be seen an optional size may add above it. */
const HEADROOM = 1;

/** The data and the `needed` sizes, with as much of the `wanted` ones as leaves those readable. */
export function forecastView(
  series: Series,
  times: readonly number[],
  needed: readonly number[],
  wanted: readonly number[],
): View {
  const data = dataView(series);
  const [low, high] = domainOf(data.y, needed);
  const room = HEADROOM * (high - low || high);
  const [bottom, top] = domainOf(
    [low, high],
    wanted.map((size) => Math.min(size, high + room)),
  );
  return { x: domainOf(data.x, times), y: [bottom, top] };
}

/** A size under this share of the largest observed is written as 0, not as a power of ten. */
const NEGLIGIBLE = 1e-12;

export function shownSizeFor({ observed }: Outlook): (size: number) => number {
  const least = NEGLIGIBLE * largest(observed.values);
  return (size) => (Math.abs(size) < least ? 0 : size);
}
