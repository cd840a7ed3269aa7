import { forecasterOf } from '../../../src/core/forecast/forecast';
import { History } from '../../../src/core/forecast/history';
import { intervalsFrom, trackRecordOf } from '../../../src/core/forecast/interval';
import { smoothingError } from '../../../src/core/forecast/theta';
import { EXAMPLES } from '../../../src/input/examples';
import { expectRelative, seriesOf } from '../../support/cells';

const listed = (...values) => seriesOf(values);
const sampled = (count, f) => seriesOf(Array.from({ length: count }, (_, t) => f(t)));

test('a level scales the margin as Student’s t with 3 degrees of freedom does (SciPy t.ppf)', () => {
  const forecastAt = forecasterOf(EXAMPLES.brazil);
  const margin = (level) => forecastAt(2010.001, level).upper - forecastAt(2010.001).size;
  expectRelative(margin(0.5) / margin(0.95), 0.240347, 1e-3);
  expectRelative(margin(0.8) / margin(0.95), 0.514618, 1e-3);
});

test('a running total is not expected to lose its last gain, and may well take off again', () => {
  const totals = [1, 4, 20, 90, 400, 1100, 1500, 2600, 3000, 3900];
  const { size, lower, upper } = forecasterOf(listed(...totals))(11);
  expect(lower).toBeGreaterThan(3000);
  expect(upper - size).toBeGreaterThan(2 * (size - lower));
});

test.each(['auto', 'no-change'])('lean years between booms do not blow up those of %s', (model) => {
  const counts = [9000, 3000, 12000, 2500, 8000, 23000, 31, 8, 0, 9300, 3600, 2900, 9400, 5400];
  expect(forecasterOf(listed(...counts), model)(14).upper).toBeLessThan(2 * Math.max(...counts));
});

test('an erratic past widens them', () => {
  const width = (...values) => {
    const { lower, upper } = forecasterOf(listed(...values))(7);
    return upper - lower;
  };
  expect(width(100, 135, 105, 150, 120, 150, 160)).toBeGreaterThan(
    3 * width(100, 110, 120, 130, 140, 150, 160),
  );
});

/** The upper log margin of a method that has never been wrong, `horizon` after the last of `count` points of `f`. */
function marginOfPerfect(count, f, horizon) {
  const history = new History(sampled(count, f));
  const record = trackRecordOf(
    history,
    history.origins.map(() => f),
  );
  const time = count - 1 + horizon;
  const { size, upper } = intervalsFrom(record)({ time, size: f(time), horizon, fall: 0 });
  return Math.sinh(history.logRatio(upper, size));
}

test('a perfect record on a straight line leaves the surprise, which outgrows the horizon', () => {
  const line = (t) => 100 + 10 * t;
  expect(marginOfPerfect(5, line, 4)).toBeCloseTo(0.3, 9);
  expect(marginOfPerfect(5, line, 2)).toBeCloseTo(0.3 * 0.5 ** 1.2, 9);
});

test('a series that has risen twentyfold may surprise about three times as much', () => {
  expectRelative(
    marginOfPerfect(5, (t) => 100 + 475 * t, 4),
    0.3 * Math.log(20),
    0.05,
  );
});

test('a slope that keeps changing widens them, however lucky the method was', () => {
  // The slope changes by 20 a step, which is about 2% of the size. Over 4 steps the surprise is 13%.
  const margin = marginOfPerfect(9, (t) => 1000 + 10 * t * t, 4);
  expect(margin).toBeGreaterThan(Math.hypot(0.13, 4 * 0.012));
  expect(margin).toBeLessThan(Math.hypot(0.14, 4 * 0.025));
});

test('a steady fall may stop', () => {
  expect(forecasterOf(listed(200, 190, 180, 170, 160, 150, 140, 130))(9).upper).toBeGreaterThan(130);
});

test('a curve’s interval reaches toward the straight line, though the curve fits exactly', () => {
  const { size, lower } = forecasterOf(
    sampled(12, (t) => 100 * 1.5 ** t),
    'malthus',
  )(15);
  // The line gives 1 + 4/3 times the last size, and the curve 1.5⁴ times.
  expect(lower).toBeLessThan((size * (1 + 4 / 3)) / 1.5 ** 4);
});

test('an error at half the present size counts double as noise', () => {
  // The errors are 10 at a size of 20, and 20 at the present 40.
  expect(smoothingError(listed(10, 20, 40), 0)(1)).toBeCloseTo(20, 9);
});
