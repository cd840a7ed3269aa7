import { once } from 'node:events';
import { createServer, type Server, type ServerOptions } from 'node:https';
import { serveFolder } from '../../src/hosts/playground/serve-folder';

/** Serves a built add-in to this machine alone. The port is part of the manifest, so no other will do. */
export async function serveAddIn(folder: string, port: number, certificate: ServerOptions): Promise<Server> {
  const serve = serveFolder(folder);
  const server = createServer(certificate, (request, response) => {
    // Excel on the web fetches functions.json from a page of its own.
    response.setHeader('Access-Control-Allow-Origin', '*');
    serve(request, response);
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    const remedy = `Stop what uses it, or run: npm run start:excel -- --port ${port + 1}`;
    throw new Error(`Port ${port} is in use. ${remedy}`, { cause: error });
  }
}

export function sideloadingSteps(manifestPath: string, baseUrl: string): string {
  return `Popfit for Excel is served at ${baseUrl}. Leave this running; Ctrl+C stops it.

Give Excel this manifest, once:
  ${manifestPath}

  On the web  Home > Add-ins > More Settings > Upload My Add-in, and choose the manifest.
              If Chrome asks about the local network, allow it.
  On a Mac    Copy it to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef (make wef if it is
              missing), restart Excel, then Home > Add-ins > Popfit.
  On Windows  Copy it to a shared folder. Add that folder's network path under File > Options > Trust Center >
              Trust Center Settings > Trusted Add-in Catalogs, tick Show in Menu and restart Excel,
              then Home > Add-ins > Advanced > Shared Folder > Popfit.

Then choose Popfit on the Home tab, or type =POP.LOGISTIC_FIT( in a cell. More in docs/excel.md.`;
}
