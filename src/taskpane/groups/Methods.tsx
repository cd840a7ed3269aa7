import type { JSX } from 'preact';
import { groupsText } from '../../i18n/pane/groups';
import { shareText } from '../../i18n/share/share';
import { Button, Disclosure } from '../controls';
import { useCopy } from '../controls/use-copy';
import { useText } from '../state/context';

/** How the groups were compared, as a paragraph to copy into a report. */
export function Methods({ methods }: { readonly methods: string }): JSX.Element {
  const { methods: title } = useText(groupsText);
  const text = useText(shareText);
  const { field, copy, status } = useCopy(methods);
  return (
    <Disclosure title={title}>
      <textarea
        ref={field}
        class="pf-input pf-methods"
        aria-label={title}
        readOnly
        rows={10}
        value={methods}
      />
      <Button onClick={copy}>{text.copy}</Button>
      {status}
    </Disclosure>
  );
}
