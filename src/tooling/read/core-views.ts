/** The name of one of Umbraco's own views: `views/propertyeditors/boolean/boolean.html` and `boolean` both give `boolean`. */
export function coreViewName(view: string): string | undefined {
  return /^(?:(?:~?\/?umbraco\/)?views\/(?:propertyeditors\/[\w-]+|prevalueeditors|common\/overlays\/\w+)\/)?([\w-]+)(?:\.html)?$/i.exec(
    view,
  )?.[1];
}
