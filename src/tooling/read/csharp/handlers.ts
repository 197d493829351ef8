import { type CSharpClass, shortName, typeArguments } from './source.js';

/** Whether any of some classes is declared as a handler of one of Umbraco's notifications. */
export const handlesNotification = (types: readonly CSharpClass[], notification: string): boolean =>
  types
    .flatMap(({ bases }) => bases)
    .some((base) => typeArguments(base).some((argument) => shortName(argument) === notification));
