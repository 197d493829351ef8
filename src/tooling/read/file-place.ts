/** A place in a plugin or its C#. The path starts at the folder that holds the file. */
export interface FilePlace {
  readonly file: string;
  readonly line?: number;
}

/** A place as editors and terminals link it, such as `Shop.cs:12`. */
export const describePlace = ({ file, line }: FilePlace): string => (line ? `${file}:${line}` : file);

/** The line, counted from 1, that holds an offset in a text. */
export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split(/\r\n?|\n/).length;
