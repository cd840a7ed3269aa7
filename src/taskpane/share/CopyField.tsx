import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { shareText } from '../../i18n/share/share';
import { useText } from '../state/context';
import { Button } from '../controls';
import { Field } from '../controls/layout';
import { useCopy } from '../controls/use-copy';
import './share.css';

interface CopyFieldProps {
  readonly label: string;
  readonly value: string;
}

/** A link or a code, to copy or to send through the device's own list of apps. */
export function CopyField({ label, value }: CopyFieldProps): JSX.Element {
  const text = useText(shareText);
  const id = useId();
  const { field, copy, status } = useCopy(value);
  const send = (): Promise<void> =>
    navigator
      .share({ text: value })
      .catch((error: Error) => (error.name === 'AbortError' ? undefined : copy()));
  return (
    <div class="pf-stack">
      <Field id={id} label={label}>
        <textarea id={id} ref={field} class="pf-input pf-copied" readOnly rows={3} value={value} />
      </Field>
      <div class="pf-row">
        <Button kind="primary" onClick={copy}>
          {text.copy}
        </Button>
        {'share' in navigator && <Button onClick={send}>{text.send}</Button>}
      </div>
      {status}
    </div>
  );
}
