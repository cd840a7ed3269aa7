// The constants that were chosen from data. None has a unit of time or size. docs/engineering/calibration.md says on
// which series, and `npm run score:forecasts -- FOLDER --removals` what each one earns.

/** The path of `auto`. */
export const PATH_TUNING = {
  /** Roughness and jumps are judged on this many of the latest steps. */
  recentSteps: 9,
  /** A step counts up to this multiple of the next steepest. */
  steepestStep: 3,
  /** The Theta method's weight on a series as rough as a random walk. */
  thetaWeight: 0.5,
  /** The late line, which stands in for a last step too rough to go by, is fitted to this share of the series. */
  lateShare: 1 / 3,
  /** A change of slope is expected to go on as far as the steadiness to this power. */
  steadinessPower: 4,
  /** The share of the fitted logistic's bend that a wholly steady series follows. */
  bend: 0.5,
  /** What a fixed trend loses of its log odds for having a slope, and again for a ceiling. */
  featurePenalty: 4,
  /** It loses this multiple of its `scatter`, since a wide one is seldom mere noise. */
  scatterPenalty: 70,
  /** And this multiple of its `missingReversals`, since a running total has no such noise. */
  reversalPenalty: 10,
};

/** The intervals of every model. */
export const INTERVAL_TUNING = {
  /** Each older backtest has this share of the weight of the next. */
  memory: 0.3,
  /** Errors and surprises grow as the horizon to this power. */
  errorGrowth: 1.2,
  /** How many past errors the 95% interval reaches to either side. */
  errors: 1.8,
  /** The 95% margin for what the past gave no sign of, at a horizon as long as the history. */
  surprise: 0.3,
  /** A zigzag gets this many standard errors of exponential smoothing. */
  noise: 3,
};

/** Many areas together. */
export const REGION_TUNING = {
  /** The share of a lead over the median rate that goes on, and of a lag behind it, before the table is seen. */
  leadPersistence: 0.71,
  lagPersistence: 0.44,
  /** What is not kept of the last lead is made up with this share of the distance from the median a period earlier. */
  olderPersistence: 0.23,
  /** The median rate fades by this multiple of the share by which a lead does. */
  medianFading: 0.62,
  /** A lag counts up to this many median deviations, since a larger one is usually a change of borders. */
  longestLag: 1.9,
  /** From near 0 for exponential growth to 1 for a straight line. */
  linearity: 0.5,
  /** The weight of CSP-VSG in a table where no lead persists. */
  sharesWeight: 0.5,
  /** How many median errors of the table's past the 95% interval reaches to either side. */
  errors: 3.5,
};

export type PathTuning = Readonly<typeof PATH_TUNING>;
export type RegionTuning = Readonly<typeof REGION_TUNING>;
