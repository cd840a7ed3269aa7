import fc from 'fast-check';
import { backtestRegion } from '../../../src/core/forecast/region/backtest';
import { Region } from '../../../src/core/forecast/region/region';
import { sharedOut } from '../../../src/core/forecast/region/shares';
import { optional } from '../../../src/core/failure';
import { sum } from '../../../src/core/numerics/vectors';
import { expectRelative, failureOf } from '../../support/cells';
import { CENSUSES, simulatedTowns } from '../../support/towns';

const areasOf = (rows) => rows.map(([, ...values]) => ({ times: CENSUSES, values }));
const towns = areasOf(simulatedTowns(40));
const sizesOf = (forecasts) => forecasts.map(({ size }) => size);

test.each([0.1, 0.5, 0.9])('a table shows that %d of a lead persists', (persistence) => {
  const { lead } = new Region(areasOf(simulatedTowns(2000, persistence))).persistence;
  expect(Math.abs(lead - persistence)).toBeLessThan(0.1);
});

test('towns that lost a district do not change what is learned, and are not expected to lose another', () => {
  const whole = areasOf(simulatedTowns(600));
  const split = whole.map(({ times, values }, i) => ({
    times,
    values: values.map((value, k) => (i % 10 === 0 && k === 3 ? value / 2 : value)),
  }));
  const region = new Region(split);
  expect(Math.abs(region.persistence.lead - new Region(whole).persistence.lead)).toBeLessThan(0.05);
  expect(region.forecastAt(2020)[0].size).toBeGreaterThan(0.9 * split[0].values[3]);
});

test('the test on the past scores the baselines as they are defined', () => {
  const score = backtestRegion(new Region([{ times: [0, 1, 2], values: [100, 110, 125] }]));
  expect(score).toMatchObject({ origin: 1, target: 2, areas: 1 });
  expect([score.errors.arithmetic, score.errors['no-change']]).toEqual([
    expect.closeTo(4, 9),
    expect.closeTo(12, 9),
  ]);
  expect(backtestRegion(new Region([{ times: [0, 1], values: [100, 110] }]))).toBeUndefined();
});

test('a total scales every area and its interval alike', () => {
  const region = new Region(towns);
  const [free, scaled] = [region.forecastAt(2020), region.forecastAt(2020, 2e6)];
  expectRelative(sum(sizesOf(scaled)), 2e6, 1e-12);
  expectRelative(scaled[7].upper / free[7].upper, 2e6 / sum(sizesOf(free)), 1e-12);
});

test('an area far from the typical rate has the wider interval, and a table of like areas still has one', () => {
  const [typical, booming] = [
    [1000, 1100, 1200, 1300],
    [300, 500, 800, 1300],
  ].map((values) => ({ times: CENSUSES, values }));
  const widthsOf = (areas) =>
    new Region(areas).forecastAt(2020).map(({ lower, upper }) => Math.log(upper / lower));
  const widths = widthsOf([booming, typical, typical, typical]);
  expect(widths[0]).toBeGreaterThan(2 * widths[1]);
  const constant = { times: CENSUSES, values: [70, 70, 70, 70] };
  expect(widthsOf([constant, constant])[0]).toBeGreaterThan(0.1);
});

test('the region’s own row takes no share of a total, and gets the sum', () => {
  const state = {
    times: CENSUSES,
    values: CENSUSES.map((_, k) => sum(towns.map(({ values }) => values[k]))),
  };
  const [whole, ...parts] = sizesOf(new Region([state, ...towns]).forecastAt(2020, 2e6));
  expectRelative(whole, 2e6, 1e-12);
  expectRelative(sum(parts), 2e6, 1e-12);
});

test('a total of two parts is their sum, and changes nothing for them', () => {
  const parts = areasOf([
    ['urban', 1051, 2044, 2871, 4481],
    ['rural', 3335, 2492, 1657, 1579],
  ]);
  const [total, ...others] = sizesOf(
    new Region([...areasOf([['total', 4386, 4536, 4528, 6060]]), ...parts]).forecastAt(2040),
  );
  expectRelative(total, sum(others), 1e-12);
  expect(others).toEqual(sizesOf(new Region(parts).forecastAt(2040)));
});

test('of two equal areas, neither is the total', () => {
  expect(new Region([towns[0], towns[0], { times: [], values: [] }]).totalIndex).toBe(-1);
});

test('CSP-VSG is the mean of a constant share of the total and an adjusted share of the growth', () => {
  const areas = [
    { times: [0, 1], values: [70, 100] },
    { times: [0, 1], values: [200, 100] },
  ];
  // The changes +30 and −50 must add up to +20, so each gains half its size: +45 and −25. The constant shares are 110.
  expect(sharedOut(areas, 2, 220)).toEqual([(145 + 110) / 2, (75 + 110) / 2]);
});

test('areas that have kept one rate grow faster than a straight line at that rate, and slower than an exponential', () => {
  const rates = Array.from({ length: 30 }, (_, i) => 0.01 + 0.001 * i);
  const areas = rates.map((rate) => ({
    times: CENSUSES,
    values: CENSUSES.map((t) => 1000 * Math.exp(rate * (t - 2010))),
  }));
  const { size } = new Region(areas).forecastAt(2040)[20];
  expect(size).toBeGreaterThan(1.05 * 1000 * (1 + 30 * rates[20]));
  expect(size).toBeLessThan(1000 * Math.exp(30 * rates[20]));
});

/** Each area's growth rate in the year after its counts, which end in 2010. */
function nextRatesOf(...ratesOfAreas) {
  const areas = ratesOfAreas.map((rates) => ({
    times: CENSUSES.slice(-rates.length - 1),
    values: [...rates, 0].map((_, k) => 1000 * Math.exp(-10 * sum(rates.slice(k)))),
  }));
  return sizesOf(new Region(areas).forecastAt(2011)).map((size) => Math.log(size / 1000));
}

test('with two censuses, the typical rate fades a little, a lead more and a lag most', () => {
  const [lagging, typical, leading] = nextRatesOf([0.01], [0.02], [0.03]);
  const [lead, lag] = [leading - typical, typical - lagging].map((distance) => distance / 0.01);
  expect(typical / 0.02).toBeLessThan(0.9);
  expect([lead < 0.85, lag < lead - 0.1, lag > 0.2]).toEqual([true, true, true]);
});

test('of two areas with the same last step, the one that grew more before it is expected to grow more', () => {
  const others = [
    [0.01, 0.03],
    [0.02, 0.01],
    [0.03, 0.02],
    [0, 0.02],
  ];
  const [grown, shrunk] = nextRatesOf([0.03, 0.02], [-0.01, 0.02], ...others);
  expect(grown).toBeGreaterThan(shrunk + 0.001);
});

test('of two lags that are both cut short, the shares of growth still tell the longer', () => {
  const [steep, steeper] = nextRatesOf([-0.03], [-0.06], [0.01], [0.011], [0.012], [0.013], [0.014]);
  expect(steeper).toBeLessThan(steep);
});

test('the intervals hold for simulated towns whose differences do not last', () => {
  const jolted = areasOf(simulatedTowns(500, 0)).map(({ times, values }) => ({
    times,
    // Cubing triples every rate, so that the table's own errors outweigh the surprise.
    values: values.map((value) => value ** 3),
  }));
  expect(backtestRegion(new Region(jolted)).coverage).toBeGreaterThan(0.9);
});

test('an area with one count grows as the typical one, and one with none has no forecast', () => {
  const doubling = { times: [0, 1, 2], values: [1, 2, 4] };
  const [old, young, empty] = new Region([
    doubling,
    { times: [2], values: [40] },
    { times: [], values: [] },
  ]).forecastAt(3);
  expectRelative(young.size, 10 * old.size, 1e-12);
  expect(empty).toEqual({ time: 3, size: NaN, lower: NaN, upper: NaN });
});

test('a time inside the data gives the counts, and one before them nothing', () => {
  const region = new Region(towns);
  const [before, size] = towns[0].values.slice(-2);
  expect(region.forecastAt(2010)[0]).toEqual({ time: 2010, size, lower: size, upper: size });
  expect(region.forecastAt(2005)[0].size).toBe((before + size) / 2);
  expect(region.forecastAt(1970)[0].size).toBeNaN();
});

test('one census, or a total that is not above zero, is refused', () => {
  expect(failureOf(() => new Region([{ times: [2010], values: [5] }]))).toEqual({ code: 'no-growth-rates' });
  expect(failureOf(() => new Region(towns).forecastAt(2020, 0))).toMatchObject({
    code: 'total-out-of-reach',
  });
});

test('the units of time and size change nothing', () => {
  const converted = towns.map(({ times, values }) => ({
    times: times.map((t) => 12 * (t - 2000)),
    values: values.map((y) => y / 1000),
  }));
  const [plain, other] = [new Region(towns).forecastAt(2025)[3], new Region(converted).forecastAt(300)[3]];
  for (const key of ['size', 'lower', 'upper']) expectRelative(1000 * other[key], plain[key], 1e-9);
});

test('any table with gaps and zeros gives ordered, finite forecasts', () => {
  const cell = fc.oneof(fc.constantFrom(null, 0, 100), fc.integer({ min: -5, max: 1e6 }));
  const table = fc.array(fc.tuple(cell, cell, cell, cell), { minLength: 1, maxLength: 12 });
  const property = fc.property(table, (rows) => {
    const areas = rows.map((row) => ({
      times: CENSUSES.filter((_, k) => row[k] !== null),
      values: row.filter((value) => value !== null),
    }));
    const region = optional(() => new Region(areas));
    fc.pre(region !== undefined);
    for (const { size, lower, upper } of region
      .forecastAt(2030)
      .filter((_, i) => areas[i].times.length > 0)) {
      expect([0 <= lower, lower <= size, size <= upper, upper < Infinity]).toEqual([true, true, true, true]);
    }
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 7), numRuns: 300 });
});
