const setting = (name: string, fallback: string): string => `var(--umb-block-grid--${name}, ${fallback})`;

const grid = (selector: string, columns: string, gaps: string): string => `${selector} {
  position: relative;
  display: grid;
  grid-template-columns: repeat(${columns}, minmax(0, 1fr));
  grid-auto-rows: minmax(50px, min-content);
  gap: ${setting(`${gaps}row-gap`, '0')} ${setting(`${gaps}column-gap`, '0')};
}`;

/** In a narrow window a cell is three times as wide, as on a real server. */
function cell(selector: string, name: string, columns: string): string {
  const span = setting(`${name}-column-span`, '1');
  return `${selector} {
  position: relative;
  grid-row: span ${setting(`${name}-row-span`, '1')};
  grid-column-end: span min(${span}, ${columns});
}
@media (width < 1024px) { ${selector} { grid-column-end: span min(${span} * 3, ${columns}); } }`;
}

const COLUMNS = setting('grid-columns', '1');
const AREA_COLUMNS = setting('area-grid-columns', COLUMNS);

/** Stand-ins, by path, for the stylesheets that come with the server from 16 on, and not with the npm package. */
export const SERVER_STYLES: ReadonlyMap<string, string> = new Map([
  ['css/rte-content.css', ''],
  [
    'css/umbraco-blockgridlayout.css',
    [
      grid('.umb-block-grid__layout-container', COLUMNS, ''),
      cell('.umb-block-grid__layout-item', 'item', COLUMNS),
      grid('.umb-block-grid__area-container', AREA_COLUMNS, 'areas-'),
      cell('.umb-block-grid__area', 'area', AREA_COLUMNS),
      '.umb-block-grid__area { display: flex; flex-direction: column; height: 100%; }',
    ].join('\n'),
  ],
]);
