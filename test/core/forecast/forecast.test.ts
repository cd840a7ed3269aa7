import { blendAt } from '../../../src/core/forecast/blend';
import { forecasterOf } from '../../../src/core/forecast/forecast';
import { History } from '../../../src/core/forecast/history';
import { Outlook } from '../../../src/core/forecast/outlook';
import { recentGrowthPath } from '../../../src/core/forecast/recent-growth';
import { driftOf, thetaPath } from '../../../src/core/forecast/theta';
import { PATH_TUNING } from '../../../src/core/forecast/tuning';
import { median } from '../../../src/core/numerics/vectors';
import { EXAMPLES } from '../../../src/input/examples';
import { expectRelative, failureOf, seriesOf } from '../../support/cells';
import { seededRandom } from '../../support/random';

const sampled = (times, f) => ({ times, values: times.map(f) });
const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const listed = (...values) => seriesOf(values);

/** Closed forms with a ceiling of 1000. */
const S_CURVES = {
  logistic: (t) => 1000 / (1 + 99 * Math.exp(-0.5 * t)),
  gompertz: (t) => 1000 * Math.exp(-5 * Math.exp(-0.3 * t)),
  montroll: (t) => 1000 / (1 + 1e4 * Math.exp(-t)) ** (1 / 3),
};

describe('auto', () => {
  test.each(Object.keys(S_CURVES))('levels off as an exact %s curve does, from uneven steps', (name) => {
    const forecastAt = forecasterOf(sampled([0, 1, 3, 4, 6, 7, 9, 12], S_CURVES[name]));
    for (const time of [13, 20, 100]) expectRelative(forecastAt(time).size, S_CURVES[name](time), 1e-4);
  });

  test.each(Object.keys(S_CURVES))('finds the ceiling of a %s curve through 1%% of noise', (name) => {
    const random = seededRandom(1);
    const misses = upTo(25).map(() => {
      const series = sampled(upTo(16), (t) => S_CURVES[name](t) * (1 + 0.01 * random.normal()));
      return Math.abs(forecasterOf(series)(60).size / 1000 - 1);
    });
    expect(median(misses)).toBeLessThan(0.03);
  });

  test('carries on an exact exponential, rising or falling', () => {
    for (const factor of [1.2, 0.7]) {
      expectRelative(
        forecasterOf(sampled(upTo(8), (t) => 100 * factor ** t))(12).size,
        100 * factor ** 12,
        1e-4,
      );
    }
  });

  test('keeps a constant series constant', () => {
    expectRelative(forecasterOf(listed(5, 5, 5, 5, 5))(50).size, 5, 1e-9);
  });

  test('follows the recent growth of a town that has left its curve', () => {
    const forecastAt = forecasterOf(listed(100, 180, 200, 205, 207, 230, 255));
    expect(forecastAt(7).size).toBeGreaterThan(270);
    expect(forecastAt(7).size).toBeLessThan(285);
  });

  test('does not take the last wiggle of a dense, noisy series for growth', () => {
    const random = seededRandom(2);
    const times = upTo(1000).map((i) => i / 70);
    const series = sampled(times, (t) => S_CURVES.logistic(t) + 10 * random.normal());
    expectRelative(forecasterOf(series)(25).size, S_CURVES.logistic(25), 0.05);
  });

  test('eases a steep decline toward zero, where the straight line passes it', () => {
    const forecastAt = forecasterOf(listed(100, 85, 64, 50, 30));
    const sizes = [5, 6, 10, 100].map((time) => forecastAt(time).size);
    expect(sizes).toEqual([...sizes].sort((a, b) => b - a));
    expect(sizes[0]).toBeLessThan(25);
    expect(sizes[3]).toBeGreaterThan(0);
  });

  test('needs three different times, and replicates are not different times', () => {
    expect(forecasterOf(listed(10, 20, 28))(3).size).toBeGreaterThan(28);
    expect(failureOf(() => forecasterOf({ times: [0, 0, 1, 1], values: [1, 2, 3, 4] }))).toMatchObject({
      code: 'too-short-to-forecast',
      needed: 3,
      found: 2,
    });
  });

  test('forecasts the mean of replicates', () => {
    const { times, values } = EXAMPLES.toledo;
    const doubled = {
      times: times.flatMap((t) => [t, t]),
      values: values.flatMap((y) => [y - 500, y + 500]),
    };
    expect(forecasterOf(doubled)(2022)).toEqual(forecasterOf(EXAMPLES.toledo)(2022));
  });

  test('pays no heed to the zeros before a population appears', () => {
    const wave = [0, 2, 7, 19, 40, 66, 85];
    const late = forecasterOf(listed(...Array(30).fill(0), ...wave))(40);
    const { size, lower, upper } = forecasterOf(listed(...wave))(10);
    for (const [key, value] of Object.entries({ size, lower, upper })) expectRelative(late[key], value, 1e-6);
  });

  test('leaves at zero a population that is gone, or never was', () => {
    expect(forecasterOf(listed(9, 5, 2, 0, 0))(8).size).toBeCloseTo(0, 3);
    expect(forecasterOf(listed(0, 0, 0))(8)).toEqual({ time: 8, size: 0, lower: 0, upper: 0 });
  });

  test('weighs each origin by the observations up to it, never by what came later', () => {
    const pathAt = (origin, values) => blendAt(new History(listed(...values)), origin).path;
    // The same mean, so that ratios have the same offset.
    const [steady, jolted] = [
      [10, 14, 19, 23, 28, 31, 33],
      [10, 14, 19, 23, 28, 44, 20],
    ];
    expect(pathAt(4, jolted)(9)).toBe(pathAt(4, steady)(9));
    expect(pathAt(5, jolted)(9)).not.toBe(pathAt(5, steady)(9));
  });

  test('does not expect a sudden fall to go on, but follows a steady one', () => {
    expect(forecasterOf(listed(100, 120, 140, 160, 110))(5).size).toBeGreaterThan(95);
    expect(forecasterOf(listed(200, 189, 179, 170, 160))(5).size).toBeLessThan(153);
  });

  test.each([[[0, 0, 0, 4]], [[0, 1, 1, 1, 500]]])(
    'takes no exponential from the single jump in %j',
    (values) => {
      expect(forecasterOf(listed(...values))(values.length + 2).size).toBeLessThan(10 * values.at(-1));
    },
  );

  test.each([
    [[100, 102, 101, 103, 104, 105, 106, 150]],
    [[100, 102, 101, 103, 104, 105, 149, 150]],
    [[4386, 4536, 4528, 6060]],
  ])('takes the one jump in %j for a new level', (values) => {
    const { size } = forecasterOf(listed(...values))(values.length + 4);
    expect(size).toBeGreaterThan(0.9 * values.at(-1));
    expect(size).toBeLessThan(1.25 * values.at(-1));
  });

  test('goes back toward the usual level after one zero', () => {
    const forecastAt = forecasterOf(listed(5, 8, 6, 9, 7, 0));
    expect(forecastAt(6).size).toBeGreaterThan(2);
    expect(forecastAt(6).upper).toBeGreaterThan(9);
  });

  test.each([
    [[50, 48, 52, 49, 51, 50, 47, 53, 50, 0]],
    [[500, 510, 505, 520, 515, 530, 4]],
    [[100, 101, 102, 103, 104, 105, 0]],
  ])('allows that the collapse at the end of %j is a miscount', (values) => {
    const { size, upper } = forecasterOf(listed(...values))(values.length);
    const usual = values.at(-2);
    expect(size).toBeGreaterThan(usual / 5);
    expect(upper).toBeGreaterThan(usual);
    expect(upper).toBeLessThan(2.5 * usual);
  });

  test('allows that a rising series comes back from a last zero', () => {
    expect(forecasterOf(listed(10, 20, 30, 40, 50, 0))(6).upper).toBeGreaterThan(50);
  });

  test('does not take three counts that happen to lie on a line for a trend', () => {
    expect(forecasterOf(listed(10, 2, 9, 3, 8, 12, 2, 4, 6))(14).size).toBeLessThan(9);
  });

  test('keeps a noisy culture on its plateau, however far it rose before', () => {
    const counts = [2, 17, 29, 39, 63, 185, 258, 267, 392, 510, 570, 650, 560, 575, 650, 550, 480, 520, 500];
    expectRelative(forecasterOf(listed(...counts))(30).size, 520, 0.1);
  });

  test('gives the Theta method no weight on a smooth series, and most of it on a zigzag', () => {
    const weightOf = (...values) =>
      new Outlook(listed(...values)).components().find(({ name }) => name === 'theta')?.weight ?? 0;
    expect(weightOf(100, 110, 121, 131, 142, 154, 165, 175)).toBe(0);
    expect(weightOf(100, 310, 90, 260, 40, 420, 150, 380)).toBeGreaterThan(0.6);
  });

  test('carries on the long tail of a running total, where a curve would stop', () => {
    const gains = [1, 5, 30, 150, 420, 610, 540, 380, 230, 150, 90, 75, 60, 70, 55, 65, 60];
    let total = 0;
    const totals = gains.map((gain) => (total += gain));
    expect(forecasterOf(listed(...totals))(20).size - total).toBeGreaterThan(150);
  });
});

describe('auto on noise', () => {
  const level = [40, 38, 41, 39, 42, 38, 41, 37];

  test.each([[level], [[...level, 41]]])('keeps %j at its level', (values) => {
    const { size, lower, upper } = forecasterOf(listed(...values))(20);
    expect(Math.abs(size - 39.5)).toBeLessThan(0.5);
    expect(values.filter((value) => value < lower || value > upper)).toEqual([]);
  });

  const SHAPES = {
    'a level': () => 40,
    'steady growth': (share) => 40 + 20 * share,
    'a steady decline': (share) => 40 - 12 * share,
    'an exponential': (share) => 10 * Math.exp(1.5 * share),
    'a rise that turned into a slow fall': (share) =>
      40 + 60 * Math.min(share, 0.4) - 15 * Math.max(share - 0.4, 0),
  };

  test.each(Object.keys(SHAPES).flatMap((name) => [25, 300].map((count) => [name, count])))(
    'follows %s through 3%% of noise on %d points',
    (name, count) => {
      const random = seededRandom(count);
      const truth = (t) => SHAPES[name](t / count);
      const errors = upTo(21).map(() => {
        const series = sampled(upTo(count), (t) => truth(t) * (1 + 0.03 * random.normal()));
        return Math.abs(forecasterOf(series)(1.3 * count).size / truth(1.3 * count) - 1);
      });
      expect(median(errors)).toBeLessThan(0.1);
    },
  );
});

describe('recent growth on a wholly smooth series', () => {
  const pathOf = (values, bend) => {
    const roughness = { ratio: 0, noiseShare: 0 };
    return recentGrowthPath(listed(...values), { roughness, lateSlope: 0, bend: () => bend }, PATH_TUNING);
  };

  test('follows half of the logistic’s bend', () => {
    expect(pathOf([100, 110, 120], 0.6)(7)).toBeCloseTo(120 + 5 * 10 * 0.8, 9);
  });

  test('repeats a small change of slope in part, and a large one hardly at all', () => {
    expect(pathOf([100, 118, 138], 1)(3)).toBeCloseTo(138 + 20 + 2 * (20 / 22) ** 4, 9);
    expect(pathOf([100, 102, 122], 1)(3)).toBeCloseTo(122 + 20 + 18 * (20 / 38) ** 4, 9);
  });
});

test('the Theta method drifts by half the slope of a rising line, at most by the late one, and never down', () => {
  const rising = listed(10, 14, 18, 22, 26);
  expect(thetaPath(rising, driftOf(rising, 4))(9)).toBeCloseTo(26 + 5 * 2, 9);
  expect(driftOf(rising, 0.5)).toBe(0.5);
  expect(driftOf(listed(66, 62, 58, 54, 50), -4)).toBe(0);
});

describe('the named models', () => {
  test('the decreasing rate is the closed form of the textbooks', () => {
    const [P0, P1, P2] = [10000, 23150, 40000];
    const K = (2 * P0 * P1 * P2 - P1 ** 2 * (P0 + P2)) / (P0 * P2 - P1 ** 2);
    const k = -Math.log((K - P2) / (K - P0)) / 20;
    const forecastAt = forecasterOf({ times: [2000, 2010, 2020], values: [P0, P1, P2] }, 'decreasing-rate');
    for (const time of [2000, 2020, 2040])
      expectRelative(forecastAt(time).size, P0 + (K - P0) * (1 - Math.exp(-k * (time - 2000))), 1e-9);
  });

  test.each([[[10, 20, 50]], [[10, 20, 40]], [[10, 30, 20]]])('the decreasing rate refuses %j', (values) => {
    expect(failureOf(() => forecasterOf(listed(...values), 'decreasing-rate'))).toEqual({
      code: 'no-ceiling-to-approach',
    });
  });

  test.each(['arithmetic', 'no-change'])(
    'after one zero, the interval of %s has the usual level',
    (model) => {
      expect(forecasterOf(listed(5, 8, 6, 9, 7, 0), model)(6).upper).toBeGreaterThan(7);
    },
  );

  test('the logistic is the least-squares curve (SciPy curve_fit)', () => {
    expectRelative(forecasterOf(EXAMPLES.brazil, 'logistic')(2030).size, 223_054_775, 1e-6);
  });

  test('arithmetic and geometric run through the last two observations', () => {
    const series = { times: [1980, 1991, 2000], values: [7, 100, 145] };
    expectRelative(forecasterOf(series, 'arithmetic')(2018).size, 235, 1e-12);
    expectRelative(forecasterOf(series, 'geometric')(2018).size, 145 * 1.45 ** 2, 1e-12);
  });

  test('no change keeps the last observation', () => {
    expect(forecasterOf(listed(30, 20, 12), 'no-change')(9).size).toBe(12);
  });

  test('the straight line stops at zero', () => {
    expect(forecasterOf(listed(30, 20, 10), 'arithmetic')(9).size).toBe(0);
  });

  test('two censuses give a projection, but no interval', () => {
    expect(forecasterOf(listed(10, 12), 'arithmetic')(3)).toEqual({
      time: 3,
      size: 16,
      lower: NaN,
      upper: NaN,
    });
  });

  test('there is no geometric rate from zero', () => {
    expect(failureOf(() => forecasterOf(listed(3, 0, 5), 'geometric'))).toEqual({
      code: 'no-rate-from-zero',
      time: 1,
    });
  });

  test('a model that missed by more has the wider interval', () => {
    const width = (model) => {
      const { size, lower, upper } = forecasterOf(EXAMPLES.brazil, model)(2020);
      return (upper - lower) / size;
    };
    expect(width('malthus')).toBeGreaterThan(3 * width('logistic'));
  });
});

describe('times that are not ahead', () => {
  const { brazil } = EXAMPLES;

  test('an observed time gives its observation', () => {
    brazil.times.forEach((time, i) => {
      const size = brazil.values[i];
      expect(forecasterOf(brazil)(time)).toEqual({ time, size, lower: size, upper: size });
    });
  });

  test('between two observations, the size is interpolated', () => {
    expectRelative(forecasterOf(brazil)(2005).size, (169590693 + 190755799) / 2, 1e-12);
    expectRelative(forecasterOf(brazil, 'geometric')(2005).size, Math.sqrt(169590693 * 190755799), 1e-12);
  });

  test('before the data, the method runs backwards', () => {
    expectRelative(forecasterOf(brazil, 'arithmetic')(1930).size, 2 * 41236315 - 51944397, 1e-12);
    const { size, lower, upper } = forecasterOf(brazil)(1920);
    expect(size).toBeLessThan(41236315);
    // The census of 1920 counted 30.6 million (IBGE).
    expect(lower).toBeLessThan(30.6e6);
    expect(upper).toBeGreaterThan(30.6e6);
  });
});
