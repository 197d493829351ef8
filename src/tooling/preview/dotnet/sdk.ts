import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { InputError } from '../../read/input-error.js';

const NEEDED_MAJOR = 10;

/** The environment for `dotnet`: no telemetry, and none of the settings that could point the site at a real database. */
export function dotnetEnvironment(): NodeJS.ProcessEnv {
  const isSiteSetting = (name: string): boolean =>
    /^(DOTNET_)?(Umbraco|ConnectionStrings|Kestrel|Serilog)(__|:)|^(ASPNETCORE_|\w*CONNSTR_)/i.test(name);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSiteSetting(name))),
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
    DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
    DOTNET_NOLOGO: '1',
  };
}

/** Says what to install, unless this machine can build a site for Umbraco 18. */
export async function requireSdk(): Promise<void> {
  const listed = await promisify(execFile)('dotnet', ['--list-sdks'], { env: dotnetEnvironment() }).then(
    ({ stdout }) => stdout,
    () => '',
  );
  const versions = listed.match(/^\d+\.\S+/gm) ?? [];
  if (versions.some((version) => parseInt(version) >= NEEDED_MAJOR)) return;
  const found = versions.length > 0 ? `this machine has only ${versions.join(', ')}` : 'none was found';
  throw new InputError(
    `--server needs the .NET ${NEEDED_MAJOR} SDK, and ${found}. Install it from https://dotnet.microsoft.com/download ` +
      'and open a new terminal. Or use --umbraco 18, which runs the real backoffice without .NET.',
  );
}
