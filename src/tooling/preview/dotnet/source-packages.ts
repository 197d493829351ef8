import { escapeHtml } from '../../../dom/escape-html.js';
import type { Project } from '../../migrate/site/project.js';
import { sameText } from '../../read/letter-case.js';
import { toLiteral } from './msbuild.js';

/** Umbraco 18 and .NET 10 bring these, or cannot load them beside their own. */
const BROUGHT =
  /^(Umbraco\.?Cms\b|Swashbuckle\.|Microsoft\.(ICU|NET|CSharp|AspNetCore\.(App$|Mvc(\.Core)?$))|(System\.Text|Newtonsoft)\.Json$)/i;
const FOR_THE_BUILD =
  /^(Umbraco\.(GitVersioning|JsonSchema|Code\b)|Microsoft\.(SourceLink|CodeAnalysis)|Nerdbank\.|StyleCop\.)|(Analyzers?|\.Tools|\.Design)$/i;
/** A package for Umbraco 13 would bring Umbraco 13 with it. */
const FOR_OLD_UMBRACO = /umbraco|^uSync\b/i;
/** From version 5, these have the version of the .NET that they are for. */
const FOLLOWS_DOTNET = /^Microsoft\.(AspNetCore|EntityFrameworkCore|Extensions)\b/i;

/**
 * A project with no code, which names the NuGet packages of some projects. In the project that names Umbraco, an older
 * version would replace the one that Umbraco needs. From a project beside it, the newer of the two wins.
 */
export function toPackagesProject(
  projects: readonly Project[],
  leftOut: readonly string[],
  log: (message: string) => void,
): string {
  const wanted = [...new Map(projects.flatMap(({ build }) => [...build.versions]))].filter(
    ([id]) => !BROUGHT.test(id) && !FOR_THE_BUILD.test(id) && !leftOut.some((name) => sameText(name, id)),
  );
  const old = wanted.map(([id]) => id).filter((id) => FOR_OLD_UMBRACO.test(id));
  if (old.length > 0) log(`Left out, as they are packages for the old Umbraco: ${old.join(', ')}.`);
  const references = wanted
    .filter(([id]) => !old.includes(id))
    .map(([id, own]) => {
      const version = FOLLOWS_DOTNET.test(id) && /^[5-9]\./.test(own) ? '10.0.0' : own;
      return `<PackageReference Include="${toLiteral(id)}" Version="${escapeHtml(version)}" />`;
    });
  return `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
  </PropertyGroup>
  <ItemGroup>
    ${references.join('\n    ')}
  </ItemGroup>
</Project>
`;
}
