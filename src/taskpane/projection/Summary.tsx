import type { JSX } from 'preact';
import { type AnyCurve, sizeAt } from '../../core/models/curve';
import { methodsText } from '../../i18n/projection/methods';
import { projectionText } from '../../i18n/projection/pane';
import { useText, useWriter } from '../state/context';
import { Messages, Notice } from '../controls';
import { type Shown, shownSizeFor } from './view';
import { useProjectionWriter } from './writing';

/** The forecast in a sentence, beside what the wizard's own `curve` gives. */
export function Summary({
  data,
  outlook,
  model,
  forecastAt,
  target,
  curve,
}: Shown & { readonly curve: AnyCurve }): JSX.Element {
  const text = useText(projectionText);
  const terms = useText(methodsText);
  const write = useWriter(data.dates);
  const shown = shownSizeFor(outlook);
  const { size, lower, upper } = forecastAt(target);
  const { when } = useProjectionWriter(data);
  const { present, span } = outlook;
  return (
    <>
      <div class="pf-headline" aria-live="polite">
        <p class="pf-hint">{data.name}</p>
        <h2>{text.headline(when(target), write.words(shown(size)))}</h2>
        <p class="pf-hint">
          {Number.isNaN(lower) ? terms.noInterval : text.interval(...write.range(shown(lower), upper))}{' '}
          {model !== curve.model &&
            curve.model !== 'custom' &&
            text.ownCurve(terms.models[curve.model], write.words(shown(sizeAt(curve, target))))}
        </p>
      </div>
      <Messages kind="warning" messages={outlook.warnings()} />
      {outlook.isUntested(target) && (
        <Notice kind="warning">{terms.untested(write.time(present), write.time(present + span))}</Notice>
      )}
    </>
  );
}
