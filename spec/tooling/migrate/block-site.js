import { key, uSyncContentType, uSyncDataType } from '../schema-files.js';

export const viewUrl = (name) => `~/App_Plugins/Blocks/${name}.html`;

/** A data type's entry for the element type `hero`, or another by its number. */
export const block = (view, more = {}, type = 11) => ({
  contentElementTypeKey: key(type),
  view: view && viewUrl(view),
  ...more,
});

/** The files of a site in the folder `Site`. Each data type is `[editor, ...blocks]`, and has its place from 1 as its key. */
export function site(dataTypes, files = {}) {
  const all = {
    'Site.csproj':
      '<Project Sdk="Microsoft.NET.Sdk.Web"><PackageReference Include="Umbraco.Cms" /></Project>',
    'App_Plugins/Blocks/package.manifest': JSON.stringify({ javascript: ['~/App_Plugins/Blocks/blocks.js'] }),
    'App_Plugins/Blocks/blocks.js': ' ',
    'App_Plugins/Blocks/hero.html': '{{ block.data.title }}',
    'uSync/v9/ContentTypes/hero.config': dataTypes.length > 0 && uSyncContentType(11, 'hero'),
    ...Object.fromEntries(
      dataTypes.map(([editor, ...Blocks], index) => [
        `uSync/v9/DataTypes/${index + 1}.config`,
        uSyncDataType(index + 1, `Umbraco.${editor}`, { Blocks }),
      ]),
    ),
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all)
      .filter(([, content]) => content)
      .map(([path, content]) => [`Site/${path}`, content]),
  );
}
