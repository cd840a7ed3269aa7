// Bass's diffusion of a new product: of those yet to adopt it, a share p do so alone and a share q·P/K by imitation.
import { averageReplicates, medianStep, type Series } from '../series';
import type { Extent, Model, Parameter, Values } from './model';
import { positiveSize, profiled, rateBounds, REMOTE_TAIL } from './parts';
import { midpointsOf } from './starts';

const DECAY = 'EXP(-(p + q)*(t - t_launch))';

/** A product that spreads by imitation alone has a p as near 0 as one likes, so p has no gentlest value. */
const INNOVATION: Parameter = {
  key: 'p',
  unit: 'rate',
  sign: 'positive',
  bounds: (extent) => ({ lower: 1e-200 / extent.span, upper: rateBounds(extent).upper }),
};
const IMITATION: Parameter = {
  key: 'q',
  unit: 'rate',
  bounds: (extent) => ({ lower: 0, upper: rateBounds(extent).upper }),
};

/** The first value is what one step has brought, unless it is 0. */
function launchOf(series: Series): number {
  const { times, values } = averageReplicates(series);
  if (values[0] === 0 || times.length < 2) return times[0];
  return times[0] - medianStep([series]);
}

/** For each p + q, the curves that are steepest at each of several times; and those with no imitation. */
function starts(series: Series, extent: Extent): Values[][] {
  const { t0, span, size: K, constants } = extent;
  const peaks = [...midpointsOf(series, extent, 7), t0 + 1.3 * span];
  const peaked = [2, 5, 12, 30, 80].map((steepness) =>
    peaks.map((peak) => {
      const total = steepness / span;
      const p = total / (1 + Math.exp(total * (peak - constants.t_launch)));
      return { K, p, q: total - p };
    }),
  );
  return [...peaked, [0.1, 1, 5, 25].map((steepness) => ({ K, p: steepness / span, q: 0 }))];
}

/** Sales that have not begun to slow fix only K·p. They get the largest p, and lowest K, that keep them so. */
function canonical(values: Values, { t0, span }: Extent): Values {
  const { K, p, q, t_launch } = values;
  const age = t0 + span - t_launch;
  const adopted = p * (q > 0 ? Math.expm1(q * age) / q : age);
  const excess = Math.exp(-REMOTE_TAIL) / adopted;
  return excess > 1 ? { K: K / excess, p: p * excess, q } : values;
}

export const bass: Model<'bass'> = {
  name: 'bass',
  aliases: ['bass diffusion', 'difusão de Bass'],
  rows: [
    profiled('K', 'size'),
    profiled('p', 'rate'),
    profiled('q', 'rate'),
    { key: 't_launch', unit: 'time' },
    { key: 't_inflection', unit: 'time' },
  ],
  rateKey: 'q',
  law: '(p + q*P/K)*(K - P)',
  form: {
    equation: `K*(1 - ${DECAY})/(1 + (q/p)*${DECAY})`,
    parameters: [positiveSize('K'), INNOVATION, IMITATION],
    valuesOf: (rows) => ({ t_launch: launchIn(rows) }),
    rowsOf: ({ p, q, t_launch }) => ({ t_inflection: q > p ? t_launch + Math.log(q / p) / (p + q) : NaN }),
    canonical,
    starts,
  },
  constantsOf: (series) => ({ t_launch: launchOf(series) }),
  origin: launchIn,
  startsAtZero: ({ times }, { t_launch }) => times[0] === t_launch,
  falls: () => false,
};

/** A table typed by hand may leave the launch out. */
function launchIn({ t0, t_launch }: Values): number {
  return Number.isFinite(t_launch) ? t_launch : t0;
}
