describe('the spec run', () => {
  const [flags] = globalThis.__karma__.config.args;

  it('uses the installed Jasmine, and not the older one inside karma-jasmine', () => {
    expect(jasmine.version).toMatch(/^6\./);
  });

  it('uses the AngularJS and the DOM library that were asked for', () => {
    expect(angular.version.full).toBe(flags['angular-1.7'] ? '1.7.5' : '1.8.3');
    expect(angular.element === globalThis.jQuery).toBe(!!flags.jquery);
  });
});
