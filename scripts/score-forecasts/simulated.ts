// Known shapes under independent noise, which the public series have little of.
import { type Random, seededRandom } from '../../test/support/random';
import type { Half } from './data';
import type { Case, Trial } from './trials';

/** The size at a share of the history, which ends at 1. */
type Shape = (share: number) => number;

interface Simulation {
  readonly kind: string;
  readonly lengths: readonly number[];
  readonly mostNoise: number;
  draw(random: Random): Shape;
}

const SHORT = [6, 9, 15, 35];
const LEAST_NOISE = 0.01;
const RUNS = 100;

const SIMULATIONS: readonly Simulation[] = [
  { kind: 'noisy level', lengths: SHORT, mostNoise: 0.2, draw: () => () => 1 },
  {
    kind: 'noisy line',
    lengths: SHORT,
    mostNoise: 0.2,
    draw({ uniform }) {
      const slope = uniform(-0.3, 0.9);
      return (share) => 1 + slope * share;
    },
  },
  {
    kind: 'noisy exponential',
    lengths: SHORT,
    mostNoise: 0.08,
    draw({ uniform }) {
      const rate = uniform(0.3, 2.3);
      return (share) => Math.exp(rate * share);
    },
  },
  {
    kind: 'noisy S-curve',
    lengths: SHORT,
    mostNoise: 0.08,
    draw({ uniform }) {
      const lambda = Math.exp(uniform(-1, 1));
      const [from, to] = [0.02, uniform(0.7, 0.99)].map((size) => Math.log(size ** -lambda - 1));
      return (share) => (1 + Math.exp(from + (to - from) * share)) ** (-1 / lambda);
    },
  },
  {
    kind: 'noisy broken line',
    lengths: [20, 50, 100],
    mostNoise: 0.08,
    draw({ uniform }) {
      const [corner, slope] = [uniform(0.4, 0.7), uniform(-0.6, 0.6)];
      return (share) => 1 + 0.6 * Math.min(share, corner) + slope * Math.max(share - corner, 0);
    },
  },
];

/** The halves have different seeds. The value to forecast has its noise too. */
export function simulatedTrials(half: Half): Trial[] {
  const random = seededRandom(half === 'first' ? 1 : 2);
  return SIMULATIONS.flatMap(({ kind, lengths, mostNoise, draw }) =>
    lengths.map((length) => {
      const caseOf = (_: unknown, run: number): Case => {
        const shape = draw(random);
        const noise = LEAST_NOISE * (mostNoise / LEAST_NOISE) ** random.uniform();
        const observe = (time: number): number =>
          shape(time / (length - 1)) * Math.exp(noise * random.normal());
        const times = Array.from({ length }, (_, i) => i);
        const target = (length - 1) * random.uniform(1.2, 1.8);
        return {
          group: String(run),
          past: { times, values: times.map(observe) },
          target,
          actual: observe(target),
        };
      };
      return { kind, cases: Array.from({ length: RUNS }, caseOf) };
    }),
  );
}
