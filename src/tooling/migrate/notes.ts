import { describePlace, type Note } from './declarations.js';

/** A plugin's names and texts must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

export function formatNotes(notes: readonly Note[]): string {
  const lines = notes.map(({ message, file, line }) =>
    file && !message.startsWith(file) ? `- ${message} (${describePlace({ file, line })})` : `- ${message}`,
  );
  return printable(['Notes:', ...lines].join('\n'));
}
