import { usePanes } from '../support/use-panes';
import { WizardDriver } from '../support/wizard';

/** One Chromium for the enclosing `describe`. A test fails if a pane that it opened logged an error. */
export function useWizard() {
  const openPane = usePanes();
  return async (options) => {
    const pane = await openPane(options);
    return { pane, wizard: new WizardDriver(pane.page, options.language) };
  };
}
