import type { JSX, RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { shareText } from '../../i18n/share/share';
import { useText } from '../state/context';
import { copyFrom } from './clipboard';
import { Notice } from './Notice';

interface Copying {
  /** For the field that shows the value. */
  readonly field: RefObject<HTMLTextAreaElement | null>;
  copy(): Promise<void>;
  /** Says whether the copy worked, until the value changes. */
  readonly status: JSX.Element;
}

export function useCopy(value: string): Copying {
  const text = useText(shareText);
  const field = useRef<HTMLTextAreaElement>(null);
  const [last, setLast] = useState<{ value: string; copied: boolean }>();
  return {
    field,
    copy: async () => setLast({ value, copied: await copyFrom(field.current) }),
    status: (
      <div class="pf-status" role="status">
        {last?.value === value && (
          <Notice kind={last.copied ? 'success' : 'warning'}>
            {last.copied ? text.copied : text.notCopied}
          </Notice>
        )}
      </div>
    ),
  };
}
