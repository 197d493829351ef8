import type { Note } from '../model/declarations.js';
import { describePlace } from '../read/file-place.js';

/** A plugin's names and texts must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

/** The notes as a list for the terminal, each with its place. */
export function formatNotes(notes: readonly Note[]): string {
  const lines = notes.map(({ message, file, line }) =>
    file && !message.startsWith(file) ? `- ${message} (${describePlace({ file, line })})` : `- ${message}`,
  );
  return printable(['Notes:', ...lines].join('\n'));
}
