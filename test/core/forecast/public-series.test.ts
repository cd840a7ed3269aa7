import { readSources } from '../../../scripts/score-forecasts/data';
import { apportionTables, forecastTables, regionTrials } from '../../../scripts/score-forecasts/regions';
import { errorOf, scoreOf } from '../../../scripts/score-forecasts/score';
import { DESIGNS, trialsOf } from '../../../scripts/score-forecasts/trials';
import { forecasterOf } from '../../../src/core/forecast/forecast';
import { mean, median } from '../../../src/core/numerics/vectors';
import { describeWith, sharedPath } from '../../support/needs';

describeWith(['../shared'], 'forecasts of the second half of the public series', () => {
  const sources = readSources(sharedPath('data', 'series'));

  function scoresOf(kind, model) {
    const trials = trialsOf(
      sources,
      DESIGNS.find((design) => design.kind === kind),
      'second',
      60,
    );
    return trials
      .map(({ cases }) => cases.filter(({ past }) => past.times.length > 3))
      .filter((cases) => cases.length > 0)
      .map((cases) =>
        scoreOf(
          cases,
          cases.map(({ past, target }) => forecasterOf(past, model)(target)),
        ),
      );
  }

  test('no aggregate counts as a country', () => {
    expect(sources.countries).toHaveLength(217);
  });

  test.each(['countries, every 5 years', 'municipalities'])('auto beats the straight line: %s', (kind) => {
    const scores = scoresOf(kind, 'auto');
    expect(mean(scores.map(({ error, lineError }) => error / lineError))).toBeLessThan(1);
    expect(mean(scores.map(({ coverage }) => coverage))).toBeGreaterThanOrEqual(0.9);
  });

  test.each([
    ['auto', 'epidemics, every 5 days'],
    ['montroll', 'countries, every 5 years'],
  ])('the 95%% intervals of %s hold nine times in ten: %s', (model, kind) => {
    expect(mean(scoresOf(kind, model).map(({ coverage }) => coverage))).toBeGreaterThanOrEqual(0.9);
  });

  test('a state’s towns together beat the straight line, and with totals AiBi, at every census', () => {
    const trials = regionTrials(sources, 'second').filter(({ kind }) => kind === 'municipalities, by state');
    expect(trials).toHaveLength(6);
    for (const trial of trials) {
      const { error, lineError } = scoreOf(trial.cases, forecastTables(trial));
      expect(error).toBeLessThan(lineError);
      const aibi = median(apportionTables(trial).map((size, i) => errorOf(size, trial.cases[i])));
      expect(scoreOf(trial.cases, forecastTables(trial, true)).error).toBeLessThan(aibi);
    }
  });
});
