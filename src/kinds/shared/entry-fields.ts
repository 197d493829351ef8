/** A weight for package.manifest. Umbraco 8-13 ignore a manifest with one that does not fit 32 bits. */
export const toClassicWeight = (weight: number): number => Math.max(-1e9, Math.min(1e9, Math.round(weight)));

/** The `meta.pathname` for an extension that had none on 8-13. */
export const toPathname = (alias: string): string => alias.replace(/[^\p{L}\d]+/gu, '-').toLowerCase();
