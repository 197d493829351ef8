import type { ClassicContext, Endpoints } from './context.js';
import { notFound } from './entities.js';
import { listSections } from './section-api.js';

const SESSION_SECONDS = 12 * 60 * 60;

/** The alias of the sample user's group. */
export const USER_GROUP = 'admin';

/** The endpoints that answer without a session. */
export function anonymousEndpoints(context: ClassicContext): Endpoints {
  const { site, client } = context;
  return {
    'authentication/IsAuthenticated': () => !site.sessionExpired,
    'authentication/GetRemainingTimeoutSeconds': () => (site.sessionExpired ? 0 : SESSION_SECONDS),
    // Any name and password will do.
    'authentication/PostLogin': () => {
      site.sessionExpired = false;
      return describeUser(context);
    },
    'authentication/PostLogout': () => {
      site.sessionExpired = true;
      return {};
    },
    'backofficeassets/GetSupportedLocales': () => ({ moment: [], flatpickr: [] }),
    // An <img> asks for this, so it comes without the XSRF header.
    'images/GetBigThumbnail': ({ query }) => {
      const media = site.media.find(({ url }) => url === query.originalImagePath);
      return media
        ? new Response(null, { status: 302, headers: { location: encodeURI(media.url) } })
        : notFound(query.originalImagePath);
    },
    // The icon controller alone writes plain JSON.
    'icon/GetIcons': async () => {
      const icons = await client.icons();
      return Response.json(client.major === 8 ? { Data: icons } : icons);
    },
    'icon/GetIcon': async ({ query }) => {
      const icon = Object.entries(await client.icons()).find(([name]) => name === query.iconName);
      return Response.json(icon ? { Name: icon[0], SvgString: icon[1] } : null);
    },
  };
}

/** What the client asks about the user and the site while it starts. */
export function sessionEndpoints(context: ClassicContext): Endpoints {
  const { site } = context;
  return {
    'authentication/GetCurrentUser': () => describeUser(context),
    'currentuser/GetUserTours': () => [],
    'tour/GetTours': () => [],
    'updatecheck/GetCheck': () => null,
    'language/GetAllLanguages': () => listLanguages(context),
    'content/AllowsCultureVariation': () => site.cultures.length > 1,
    'contenttype/AllowsCultureVariation': () => site.cultures.length > 1,
  };
}

/** The sample site's languages as Umbraco 8-13 list them. The first is the default. */
export function listLanguages({ site }: ClassicContext): { id: number; culture: string; name: string }[] {
  return site.cultures.map(({ code, name }, index) => ({
    id: index + 1,
    culture: code,
    name,
    isDefault: index === 0,
    isMandatory: false,
  }));
}

async function describeUser(context: ClassicContext): Promise<object> {
  const { key, name, email, language } = context.site.user;
  return {
    id: 1,
    key,
    name,
    email,
    emailHash: '',
    locale: language,
    userGroups: [USER_GROUP],
    allowedSections: (await listSections(context)).map(({ alias }) => alias),
    startContentIds: [-1],
    startMediaIds: [-1],
    avatars: [],
    remainingAuthSeconds: SESSION_SECONDS,
    ...(context.client.major >= 10 && {
      allowedLanguageIds: listLanguages(context).map(({ id }) => id),
      hasAccessToAllLanguages: true,
    }),
  };
}
