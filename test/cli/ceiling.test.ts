import { ceilingSentences } from '../../src/cli/fit/ceiling';
import { LOCALES } from '../../src/i18n/locale';
import { seriesOf } from '../support/cells';

test('the report gives the ceiling’s range in the reader’s numbers', () => {
  const values = Array.from({ length: 15 }, (_, i) => 1000 / (1 + 49 * Math.exp(-1.5 * i)));
  expect(ceilingSentences(seriesOf(values), LOCALES['pt-BR'])).toEqual([
    'O teto, seja qual for o modelo: reached, cerca de 1.000 (de 1.000 a 1.212)',
    expect.stringContaining('segunda onda'),
  ]);
});

test('it gives only a lower end where none is in sight, and nothing for a decline or two points', () => {
  expect(ceilingSentences(seriesOf([1, 2, 4, 8, 16]), LOCALES.en)[0]).toMatch(/not-in-sight, at least 16$/);
  expect(ceilingSentences(seriesOf([16, 8, 4, 2, 1]), LOCALES.en)).toEqual([]);
  expect(ceilingSentences(seriesOf([1, 2]), LOCALES.en)).toEqual([]);
});
