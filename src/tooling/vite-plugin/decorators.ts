import { type Plugin, transformWithOxc } from 'vite';

/**
 * Compiles decorators the one way that works with Lit, whatever tsconfig.json says. The other ways build
 * without complaint, and then fail to parse or never render again. Each build needs its own hook, as Vite changes it.
 */
export const compileDecorators = (): Plugin['transform'] => ({
  filter: {
    id: { include: /\.m?[jt]s$/, exclude: /node_modules/ },
    code: /(^|[;{}]|export|default)\s*@[a-z]\w*(\(|\s+\w)/im,
  },
  async handler(source, id) {
    const { code, map } = await transformWithOxc(source, id, {
      tsconfig: false,
      decorator: { legacy: true },
      typescript: { removeClassFieldsWithoutInitializer: true },
      assumptions: { setPublicClassFields: true },
    });
    return { code, map };
  },
});
