/** Something of the classic backoffice that a plugin asked for and this runtime does not have. */
export class UnsupportedError extends Error {
  override readonly name = 'UnsupportedError';

  constructor(subject: string, advice = 'Move this part to Lit.') {
    super(`${subject} is not available to AngularJS views on Umbraco 14+. ${advice}`);
  }
}
