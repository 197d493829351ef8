const SPACES = [0, 5, 10, 20, 40, 80];
const SIDES = { '': '', a: '', t: '-top', r: '-right', b: '-bottom', l: '-left', h: '-inline', v: '-block' };

const COLORS = {
  black: 'var(--uui-color-text, #000)',
  grey: '#757575',
  'blue-grey': '#607d8b',
  brown: '#795548',
  blue: '#1976d2',
  'light-blue': '#039be5',
  indigo: '#3f51b5',
  purple: '#9c27b0',
  'deep-purple': '#673ab7',
  cyan: '#00acc1',
  green: 'var(--_positive)',
  'light-green': '#7cb342',
  lime: '#afb42b',
  yellow: '#fbc02d',
  amber: '#ffb300',
  orange: '#f57c00',
  'deep-orange': '#f4511e',
  red: 'var(--_danger)',
  pink: '#e91e63',
};

const spacing = Object.entries({ m: 'margin', p: 'padding' }).flatMap(([letter, property]) =>
  Object.entries(SIDES).flatMap(([side, suffix]) =>
    SPACES.map((size, step) => `.${letter}${side}${step} { ${property}${suffix}: ${size}px }`),
  ),
);

const each = (names: string, rule: (name: string) => string): string => names.split(' ').map(rule).join('');
const flexValue = (name: string): string =>
  ({ start: 'flex-start', end: 'flex-end', between: 'space-between', around: 'space-around' })[name] ?? name;

/** One-purpose classes. They come last, so that they win over the components. */
export const UTILITIES = /* css */ `
${spacing.join('')}
${Object.entries(COLORS)
  .map(([name, color]) => `.color-${name} { color: ${color} }`)
  .join('')}
${each('start end center baseline stretch', (name) => `.items-${name} { align-items: ${flexValue(name)} } .self-${name} { align-self: ${flexValue(name)} }`)}
${each('start end center between around', (name) => `.justify-${name} { justify-content: ${flexValue(name)} }`)}
${each('1 2 3 4 5 6 7 8 9', (tenths) => `.flx-b${tenths} { flex-basis: ${tenths}0% }`)}
${each('10 20 25 30 33 40 50 60 70 75 80 90 100', (percent) => `.w-${percent} { width: ${percent}% }`)}
${each('0 1', (factor) => `.flx-g${factor} { flex-grow: ${factor} } .flx-s${factor} { flex-shrink: ${factor} }`)}
.flex { display: flex } .inline-flex { display: inline-flex } .flex-wrap { flex-wrap: wrap } .flex-column { flex-direction: column }
.flex-auto { flex: 1 1 auto; min-width: 0 } .flex-none { flex: none } .ml-auto { margin-left: auto } .mr-auto { margin-right: auto }
.db { display: block } .dib { display: inline-block } .dn, .hide, .hidden { display: none } .h-100 { height: 100% }
.relative { position: relative } .absolute { position: absolute } .cursor-pointer { cursor: pointer }
.pull-left { float: left } .pull-right { float: right }
.clearfix::after { content: ''; display: table; clear: both }
.tl, .text-left { text-align: left } .tc, .text-center { text-align: center } .tr, .text-right { text-align: right }
.bold { font-weight: 700 } .italic { font-style: italic } .underline, .-underline { text-decoration: underline } .nowrap { white-space: nowrap }
.truncate { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.muted, .text-muted, .faded { color: var(--_muted) }
.red, .-red, .text-error, .text-danger { color: var(--_danger) } .green, .text-success { color: var(--_positive) }
.blue, .text-info { color: var(--_selected) } .text-warning { color: var(--uui-color-warning-standalone, #a17700) }
.sr-only, .visually-hidden { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap }
`;
