// The parts of small sites, as files by their paths.

export const csproj = (sdk, body = '') =>
  `\ufeff<Project Sdk="Microsoft.NET.Sdk${sdk}">\r\n${body}\r\n</Project>\r\n`;

const items = (type, names) =>
  `<ItemGroup>${names.map((name) => `<${type} Include="${name}" />`).join('')}</ItemGroup>`;

export const packages = (...ids) => items('PackageReference', ids);

export const references = (...names) =>
  items(
    'ProjectReference',
    names.map((name) => `..\\${name}\\${name}.csproj`),
  );

export const property = (name, value) => `<PropertyGroup><${name}>${value}</${name}></PropertyGroup>`;

export const web = (body = '') => ({ 'Web/Web.csproj': csproj('.Web', packages('Umbraco.Cms') + body) });

export const manifest = (content) => `\ufeff${JSON.stringify(content, null, 2).replaceAll('\n', '\r\n')}`;

/** A folder at `place` that declares one dashboard and one script, as `App_Plugins/<name>`. */
export const dashboardFolder = (place, name = place.split('/').at(-1), rest = {}) => ({
  [`${place}/package.manifest`]: manifest({
    dashboards: [{ alias: name, view: `~/App_Plugins/${name}/view.html`, sections: ['content'] }],
    javascript: [`~/App_Plugins/${name}/main.js`],
    ...rest,
  }),
  [`${place}/view.html`]: `<p>${place}</p>`,
  [`${place}/main.js`]: ';',
});

/** uSync's file for a Block List with a block for each view. */
export function blockList(...views) {
  const blocks = views.map((view, index) => ({
    contentElementTypeKey: `00000000-0000-4000-8000-00000000010${index}`,
    ...(typeof view === 'string' ? { view } : view),
  }));
  return {
    'Web/uSync/v9/DataTypes/List.config': `<DataType Key="00000000-0000-4000-8000-000000000001" Alias="List">
      <Info><Name>List</Name><EditorAlias>Umbraco.BlockList</EditorAlias></Info>
      <Config><![CDATA[${JSON.stringify({ Blocks: blocks })}]]></Config></DataType>`,
  };
}

export const viewsOf = ({ extensions }) => extensions.map(({ view }) => view);

export const notesOf = ({ declared }) => declared.notes.map(({ message }) => message);

export const statusesOf = ({ site }) =>
  Object.fromEntries(site.folders.map(({ name, status }) => [name, status]));
