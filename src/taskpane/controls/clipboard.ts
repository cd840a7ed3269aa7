/** Selects a field's text and copies it. Resolves to whether that worked. */
export function copyFrom(field: HTMLTextAreaElement | null): Promise<boolean> {
  if (!field) return Promise.resolve(false);
  field.select();
  // A frame or a page from a disk may have no clipboard, or be refused it, and still have the older command.
  return Promise.resolve()
    .then(() => navigator.clipboard.writeText(field.value))
    .then(
      () => true,
      () => document.execCommand('copy'),
    );
}
