// Stands in for the plugin's C# controllers in the preview. With --server, the tabs come from server/ instead.
import type { MissingPage, Redirect } from './src/redirects.js';

interface SampleRequest {
  params: { id: string };
  query: { search?: string; target?: string; page?: string; size?: string };
  body: Redirect;
}

const PAGES = ['Home', 'Products', 'Contact'].map((name, index) => ({
  name,
  key: `5a3b1e00-0000-4000-8000-00000000100${index + 1}`,
}));
const OLD_ADDRESSES =
  `index.php shop contact-us start catalogue.aspx about/contact frontpage spring-sale support
  default.aspx store/all find-us welcome outlet help en/home gifts press`.split(/\s+/);

let redirects: Redirect[] = OLD_ADDRESSES.map((address, index) => ({
  id: index + 1,
  from: `/${address}`,
  target: PAGES[index % PAGES.length]!,
  permanent: index % 4 !== 3,
  visits: Math.round(2400 / (index + 1.5)),
}));
let lastId = redirects.length;

const requested: MissingPage[] = [
  { from: '/summer-sale', visits: 312 },
  { from: '/kontakt', visits: 87 },
  { from: '/products/old-range', visits: 41 },
];
const missing = (): MissingPage[] =>
  requested.filter(({ from }) => !redirects.some((redirect) => redirect.from === from));

let settings = { ignored: ['/favicon.ico', '/wp-admin/*'] };

function save(id: number, redirect: Redirect): Redirect | Response {
  const others = redirects.filter((other) => other.id !== id);
  if (others.some(({ from }) => from === redirect.from)) {
    return Response.json({ title: `${redirect.from} already has a redirect.` }, { status: 409 });
  }
  redirects = [{ ...redirect, id }, ...others];
  return redirects[0]!;
}

export default {
  'GET */url-tracker/tabs': {
    results: [
      { alias: 'overview', view: 'url-tracker-overview' },
      { alias: 'redirects', view: 'url-tracker-redirects' },
      { alias: 'recommendations', view: 'url-tracker-recommendations' },
      { alias: 'insights', view: 'url-tracker-insights' },
      { alias: 'settings', view: '/App_Plugins/UrlTracker/settings.html' },
    ],
  },
  'GET */url-tracker/overview': () => ({
    redirects: redirects.length,
    visits: redirects.reduce((sum, { visits }) => sum + visits, 0),
    missing: missing().length,
    busiest: redirects.toSorted((a, b) => b.visits - a.visits).slice(0, 5),
  }),
  'GET */url-tracker/settings': () => settings,
  'PUT */url-tracker/settings': ({ body }: { body: typeof settings }) => (settings = body),
  'GET */url-tracker/missing': missing,
  'GET */url-tracker/redirects': ({
    query: { search = '', target, page = '1', size = '100' },
  }: SampleRequest) => {
    const found = redirects
      .filter((redirect) => !target || redirect.target.key === target)
      .filter(({ from, target }) => `${from} ${target.name}`.toLowerCase().includes(search.toLowerCase()));
    return {
      total: found.length,
      items: found.slice((Number(page) - 1) * Number(size), Number(page) * Number(size)),
    };
  },
  'POST */url-tracker/redirects': ({ body }: SampleRequest) => save(++lastId, { ...body, visits: 0 }),
  'PUT */url-tracker/redirects/:id': ({ params, body }: SampleRequest) => save(Number(params.id), body),
  'DELETE */url-tracker/redirects/:id': ({ params }: SampleRequest) => {
    redirects = redirects.filter(({ id }) => id !== Number(params.id));
  },
};
