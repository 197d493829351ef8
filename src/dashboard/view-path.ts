// A segment cannot start with a dot or hold %, \ or :, which rules out `..`, its disguises and other origins.
const PLUGIN_VIEW = /^App_Plugins(\/[\p{L}\d_][\p{L}\d_.@ -]*)+\.html(\?[\w.=&-]*)?$/iu;

/** The address of an AngularJS view, if the text is the path of an .html file under this site's App_Plugins. */
export function toViewUrl(text: string): string | undefined {
  const site = new URL('..', document.baseURI).pathname;
  const given = text.trim();
  const startsWithSite = given.toLowerCase().startsWith(site.toLowerCase());
  const path = startsWithSite ? given.slice(site.length) : given.replace(/^~?\//, '');
  return PLUGIN_VIEW.test(path) ? site + path : undefined;
}
