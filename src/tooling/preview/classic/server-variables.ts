import type { ClassicContext } from './context.js';
import { listPluginTrees } from './plugin-trees.js';

/** Where Umbraco 8-13 have their API controllers, under the backoffice's path. */
export const API_PATH = 'backoffice/umbracoapi';
/** Where Umbraco 8-13 have their tree controllers, under the backoffice's path. */
export const TREES_PATH = 'backoffice/umbracotrees';

const ANONYMOUS_CONTROLLERS = ['authentication', 'currentUser', 'icon'];

/** Includes controllers that the preview does not answer, so that a sample API can. */
const CONTROLLERS =
  `backOfficeAssets content contentType dashboard dataType dictionary elementType entity help
  imageUrlGenerator images language log macro media mediaType member memberGroup memberType relation relationType
  section stylesheet template tour trackedReferences twoFactorLogin updateCheck user userGroups
  redirectUrlManagement publicAccess rte`.split(/\s+/);

interface ServerVariables {
  readonly umbracoUrls: Record<string, string>;
  readonly umbracoSettings: Record<string, unknown>;
  readonly application: Record<string, unknown>;
  readonly [name: string]: unknown;
}

/** What `Umbraco.Sys.ServerVariables` holds while plugin scripts run, before anyone has signed in. */
export function reducedServerVariables(context: ClassicContext): ServerVariables {
  const { backofficePath, sitePath, debug } = context;
  return {
    umbracoUrls: {
      ...apiUrls(backofficePath, ANONYMOUS_CONTROLLERS),
      serverVarsJs: `${backofficePath}/ServerVariables`,
      externalLoginsUrl: `${backofficePath}/ExternalLogin`,
    },
    umbracoSettings: {
      imageFileTypes: 'jpeg,jpg,gif,bmp,png,tiff,tif,webp,svg',
      maxFileSize: '51200',
      allowPasswordReset: false,
      canSendRequiredEmail: false,
      usernameIsEmail: true,
      loginBackgroundImage: '',
      loginLogoImage: '',
      loginLogoImageAlternative: '',
    },
    application: { applicationPath: `${sitePath}/`, cacheBuster: 'preview' },
    isDebuggingEnabled: debug,
    features: { disabledFeatures: { disableTemplates: false } },
  };
}

/** The object that replaces the reduced one after signing in. */
export async function fullServerVariables(context: ClassicContext): Promise<ServerVariables> {
  const { backofficePath, sitePath, client } = context;
  const reduced = reducedServerVariables(context);
  const version = `${client.major}.0.0`;
  return {
    ...reduced,
    umbracoUrls: {
      ...reduced.umbracoUrls,
      ...apiUrls(backofficePath, CONTROLLERS),
      treeApplicationApiBaseUrl: `${backofficePath}/${TREES_PATH}/applicationtree/`,
      contentTreeBaseUrl: `${backofficePath}/${TREES_PATH}/contenttree/`,
      mediaTreeBaseUrl: `${backofficePath}/${TREES_PATH}/mediatree/`,
    },
    umbracoSettings: {
      ...reduced.umbracoSettings,
      umbracoPath: backofficePath,
      appPluginsPath: `${sitePath}/App_Plugins`,
      mediaPath: `${sitePath}/media`,
      cssPath: `${sitePath}/css`,
      allowedUploadFiles: '',
      disallowedUploadFiles: '',
      keepUserLoggedIn: false,
    },
    umbracoPlugins: { trees: await listPluginTrees(context.plugins) },
    application: { ...reduced.application, version, assemblyVersion: version, serverTimeOffset: 0 },
    externalLogins: { providers: [] },
  };
}

function apiUrls(backofficePath: string, controllers: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    controllers.map((name) => [`${name}ApiBaseUrl`, `${backofficePath}/${API_PATH}/${name.toLowerCase()}/`]),
  );
}
