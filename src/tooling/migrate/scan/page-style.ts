/** The stylesheet of the page that `scan --html` writes. It has no picture or font, so the page asks for nothing. */
export const PAGE_STYLE = `
body { max-width: 52rem; margin: 0 auto; padding: 2.5rem 1.5rem; font: 16px/1.5 system-ui, sans-serif; color: #1d2230; background: #fff; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.9rem; line-height: 1.2; }
h2 { margin: 2.4rem 0 0.8rem; padding-bottom: 0.3rem; font-size: 1.3rem; border-bottom: 1px solid #d5d9e0; }
h3 { margin: 0; font-size: 1rem; }
p, ul { margin: 0.4rem 0; }
code { font: 0.85em ui-monospace, Consolas, monospace; }
table { width: 100%; margin: 1rem 0; border-collapse: collapse; }
th, td { padding: 0.4rem 0.6rem; text-align: left; vertical-align: top; border-bottom: 1px solid #e4e7ec; }
thead th { font-size: 0.85rem; color: #555d6e; overflow-wrap: normal; }
.lead { margin: 1rem 0; font-size: 1.2rem; }
.quiet { font-size: 0.9rem; color: #555d6e; }
.kinds td + td, .kinds th + th { width: 7rem; text-align: right; }
.pairs td:first-child { width: 35%; }
.ready { color: #14683a; font-weight: 600; }
.unknown { color: #855400; font-weight: 600; }
.not-ready { color: #ab2222; font-weight: 600; }
.cause { margin: 1rem 0; padding-left: 1rem; border-left: 3px solid #ab2222; }
.cause-unknown { border-color: #d49a1f; }
.steps li { margin: 0.7rem 0; }
.steps li::marker { font-weight: 600; }
.views { font-size: 0.9rem; table-layout: fixed; }
.views thead th + th { width: 9rem; }
.views ul { padding-left: 1.1rem; color: #555d6e; }
.removed { font-size: 0.9rem; table-layout: fixed; }
.removed thead th + th { width: 35%; }
.removed p { margin: 0; }
@page { margin: 18mm; }
@media print {
  body { max-width: none; padding: 0; font-size: 10.5pt; }
  h2, h3 { break-after: avoid; }
  tr, li, .cause { break-inside: avoid; }
  .appendix { break-before: page; }
}
`;
