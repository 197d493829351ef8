/** The folder in a user's C# project that holds the C# companion. */
export const COMPANION_FOLDER = 'LitBridgeCompanion';

/** Whether a C# file is one of the companion's. Each says so in its first line. */
export const isCompanionCode = (text: string): boolean =>
  /^\W*Part of umbraco-lit-bridge's C# companion\b/.test(text);
