// What the wizard and the projection sheet show of one series. Each part is worked out once, when first asked for.
import type { AnyCurve } from '../models/curve';
import type { Point } from '../models/types';
import { attempt, optional, type Outcome, type Warning } from '../failure';
import { type Series, sliceSeries } from '../series';
import { meanDeviation } from '../numerics/statistics/deviation';
import { last } from '../numerics/vectors';
import { backtesterOf, type BacktestScore } from './backtest';
import { type Blend, blendAt } from './blend';
import { forecasterFrom, forecasterOn } from './forecast';
import { History } from './history';
import { checkSuits, seasonsOf } from './suitability';
import { BACKTESTED_MODELS, FORECAST_MODELS, type Forecaster, type ForecastModel } from './types';

export class Outlook {
  /** One size a time. */
  readonly observed: Series;
  readonly present: number;
  /** The length of the history, in time. */
  readonly span: number;
  private readonly history: History;
  private readonly forecasters = new Map<ForecastModel, Outcome<Forecaster>>();
  private readonly backtests = new Map<ForecastModel, BacktestScore>();
  private backtester?: (model: ForecastModel) => BacktestScore;

  /** `curve` stands for its model, so that a fit made by a classical method is the one projected. */
  constructor(
    private readonly series: Series,
    private readonly curve?: AnyCurve,
  ) {
    this.history = new History(series);
    this.observed = this.history.observed;
    this.present = last(series.times);
    this.span = this.history.span;
  }

  forecaster(model: ForecastModel): Outcome<Forecaster> {
    const given = model === this.curve?.model ? this.curve : undefined;
    const outcome =
      this.forecasters.get(model) ??
      attempt(() => {
        checkSuits(this.series, model);
        return forecasterOn(this.history, this.series, model, given);
      });
    this.forecasters.set(model, outcome);
    return outcome;
  }

  /** The models to show side by side, where the data allow them: the usual ones, the fitted one and the `chosen`. */
  models(chosen: ForecastModel): { model: ForecastModel; forecastAt: Forecaster }[] {
    const shown = [...BACKTESTED_MODELS, 'no-change', this.curve?.model, chosen];
    return FORECAST_MODELS.filter((model) => shown.includes(model)).flatMap((model) => {
      const outcome = this.forecaster(model);
      return outcome.ok ? [{ model, forecastAt: outcome.value }] : [];
    });
  }

  /** Their mean absolute errors in percent against `figures`, such as an official projection. */
  distancesTo(
    figures: readonly Point[],
    chosen: ForecastModel,
  ): { model: ForecastModel; distance: number }[] {
    const [sizes, times] = [figures.map(({ size }) => size), figures.map(({ time }) => time)];
    return this.models(chosen).map(({ model, forecastAt }) => ({
      model,
      distance: meanDeviation(
        sizes,
        times.map((time) => forecastAt(time).size),
      ),
    }));
  }

  /** What `auto` is made of, heaviest first. */
  components(): Blend['components'] {
    const { components } = blendAt(this.history, last(this.history.origins));
    return [...components].sort((a, b) => b.weight - a.weight);
  }

  /** A model's record at the next observation; none where the series is too short. */
  score(model: ForecastModel): BacktestScore | undefined {
    this.backtester ??= optional(() => backtesterOf(this.series));
    const score = this.backtests.get(model) ?? this.backtester?.(model);
    if (score) this.backtests.set(model, score);
    return score;
  }

  /** The forecasts of somebody who had only the observations up to `origin`. */
  stoppedAt(origin: number, model: ForecastModel): Outcome<Forecaster> {
    return attempt(() => forecasterFrom(new History(sliceSeries(this.observed, 0, origin + 1)), model));
  }

  /** The warning that goes with a fitted curve's forecast of a seasonal series. */
  warnings(): Warning[] {
    const seasons = seasonsOf(this.series);
    return seasons ? [{ ...seasons, code: 'seasons-left-out' }] : [];
  }

  /** Whether `time` is further ahead than the history is long, so that no test has reached as far. */
  isUntested(time: number): boolean {
    return time - this.present > this.span;
  }
}
